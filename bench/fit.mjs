// Fits the weights of triage, and prints precision and recall on sites that were left out of the fit.
// Usage: node bench/fit.mjs --sites DIR --labels FILE... [--corrections FILE...] [--test SITE...] [--review] [--write]
// docs/fitting.md describes the files.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {parseArgs} from 'node:util'
import {
  fixProbability,
  nearMissProbability,
  probabilitiesOf,
  typoProbability
} from '../packages/core/dist/site/triage/score.js'
import {weights} from '../packages/core/dist/site/triage/weights.js'
import {correctionExamples, readTable, siteExamples} from './fit/examples.mjs'
import {fitWeights} from './fit/model.mjs'

const files = {type: 'string', multiple: true, default: []}
const {values} = parseArgs({
  options: {
    sites: {type: 'string'},
    labels: files,
    corrections: files,
    test: files,
    review: {type: 'boolean'},
    write: {type: 'boolean'}
  }
})
if (!values.sites || values.labels.length === 0)
  throw new Error('Name a folder of sites with --sites, and their labels with --labels.')
const folds = 5

function judge(example, table) {
  const scoreOf = (evidence) => Object.entries(evidence).reduce((sum, [name, value]) => sum + table[name] * value, 0)
  const {typo, shares} = probabilitiesOf(
    scoreOf(example.about),
    example.candidates.map(({evidence}) => scoreOf(evidence))
  )
  const best = shares.indexOf(Math.max(...shares))
  return {...example, typo, first: example.candidates[best]?.word, isSure: typo * shares[best] >= fixProbability}
}

function printTable(title, judged) {
  const percent = (part, whole) => (whole.length === 0 ? '' : `${((100 * part.length) / whole.length).toFixed(1)}%`)
  console.log(
    `\n| ${title} | Real typos | Called a typo | Precision | Recall | With a fix | Fix is right |\n| --- |${' --: |'.repeat(6)}`
  )
  for (const lang of [...new Set(judged.map((each) => each.lang))].sort().concat('all')) {
    const own = judged.filter((each) => lang === 'all' || each.lang === lang)
    const [real, called, fixed] = [
      own.filter((each) => each.isTypo),
      own.filter((each) => each.typo >= typoProbability),
      own.filter((each) => each.isSure)
    ]
    const found = called.filter((each) => each.isTypo)
    const rightFixes = fixed.filter(({isTypo, fix, first}) => isTypo && (!fix || fix === first))
    if (real.length + called.length > 0)
      console.log(
        `| ${[lang, real.length, called.length, percent(found, called), percent(found, real), percent(fixed, called), percent(rightFixes, fixed)].join(' | ')} |`
      )
  }
}

const folder = path.resolve(values.sites)
const labels = values.labels.flatMap((file) => readTable(file, ['site', 'lang', 'word', 'label', 'fix']))
const sites = readdirSync(folder)
  .filter((site) => labels.some((row) => row.site === site) || values.test.includes(site))
  .sort()
const onSites = []
for (const site of sites) onSites.push(...(await siteExamples(folder, site, labels)))
const corrections = await correctionExamples(
  folder,
  values.corrections.flatMap((file) => readTable(file, ['lang', 'wrong', 'right', 'before', 'after']))
)

const fitted = sites.filter((site) => !values.test.includes(site))
const fitOn = (chosen) => fitWeights([...corrections, ...onSites.filter(({site}) => chosen.includes(site))], weights)
const judgeOn = (chosen, table) =>
  onSites
    .filter(({site, isOfLonePage}) => chosen.includes(site) && !isOfLonePage)
    .map((example) => judge(example, table))

const inTurn = Array.from({length: folds}, (_, fold) => fitted.filter((_, index) => index % folds === fold)).flatMap(
  (leftOut) => (leftOut.length > 0 ? judgeOn(leftOut, fitOn(fitted.filter((site) => !leftOut.includes(site)))) : [])
)
printTable('Each site left out in turn', inTurn)
const table = fitOn(fitted)
const tested = judgeOn(values.test, table)
if (tested.length > 0) printTable('Test sites', tested)

if (values.review)
  for (const {site, lang, word, first, typo, context, isLabelled} of [...inTurn, ...tested])
    if (!isLabelled && typo >= nearMissProbability / 2)
      console.log([site, lang, word, '?', first, typo.toFixed(2), context].join('\t'))

if (values.write) {
  const file = new URL('../packages/core/src/site/triage/weights.ts', import.meta.url)
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(/^( {2}(\w+): )-?[\d.]+/gm, (_, lead, name) => lead + table[name])
  )
  console.log('\nWrote the weights. Run `npm run setup` to build with them.')
}
