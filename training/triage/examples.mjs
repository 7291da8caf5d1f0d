// Turns labelled words and corrections into examples for the fit, with the evidence that triage itself gathers.
// Users meet a typo on a site that is otherwise clean, so each site is mended first, and its typos are put back a few at a time.
import path from 'node:path'
import {frequenciesOf} from '../../packages/core/dist/languages/vocabularies/frequencies.js'
import {scanInputs} from '../../packages/core/dist/run/scan-inputs.js'
import {collect} from '../../packages/core/dist/site/collect.js'
import {addCount, groupBy} from '../../packages/core/dist/support/collections.js'
import {familiarFrequency} from '../../packages/core/dist/triage/real-words.js'
import {coreOf} from '../../packages/core/dist/triage/rejected-words.js'
import {SiteVocabulary} from '../../packages/core/dist/triage/site-vocabulary.js'
import {decideUnweighed} from '../../packages/core/dist/triage/special-cases/unweighed.js'
import {matchForm, triageInput, wordsByLanguage} from '../../packages/core/dist/triage/triage.js'
import {gatherEvidence} from '../../packages/core/dist/triage/weighing/weighing.js'
import {evidenceOfWord} from '../../packages/core/dist/triage/weighing/word-evidence.js'
import {dataFolder} from '../manifest.mjs'
import {pagesOf, project} from '../sites.mjs'
import {labelOf} from './labels.mjs'
import {withMadeUpSlips} from './made-up-slips.mjs'
import {seeded} from './seeded.mjs'

const typosAtOnce = 20
/** New sites are small, and the rehype plugin sees one page. So parts of each site are also judged by themselves. */
const parts = [
  {count: 8, pages: 1},
  {count: 2, pages: 12}
]
const loneUseStep = 5
/** For each word that a site's dictionary rejects. */
const madeUpShare = 0.25

const languageOf = ({lang}) => lang.split('-')[0]

async function scansOf(pages) {
  return (await scanInputs(pages, project, {})).scanned
}

function inputOf(scanned) {
  return triageInput(collect({scanned}, project), {...project, memo: project.cache.memo})
}

/** An example for each wanted word that triage would weigh. A word without a label counts as right, as nearly all are. */
function examplesIn(input, labelOfUse, isWanted = () => true) {
  return wordsByLanguage(input).flatMap((site) =>
    site.rejected.flatMap((rejected) => {
      const [first] = rejected.rejections
      const known = rejected.rejections.map(labelOfUse).find(Boolean)
      if (!rejected.rejections.some(isWanted) || known?.label === 'unsure') return []
      const wordEvidence = evidenceOfWord(rejected, site)
      if (decideUnweighed(rejected, site, wordEvidence)) return []
      const lang = site.real.language
      const candidates = gatherEvidence(rejected, site, wordEvidence).candidates.map(({candidate, evidence}) => ({
        word: matchForm(candidate.word, first.word, lang),
        evidence
      }))
      const context = `${first.before.slice(-24)}[${first.word}]${first.after.slice(0, 16)}`
      return {lang, word: first.word, context, wordEvidence, candidates, ...known}
    })
  )
}

/** The right words of the mended site, and each typo as it is when put back. */
function mendedExamples(input, labelOfUse) {
  const isTypo = (use) => labelOfUse(use)?.label === 'real'
  const countFixes = (uses, amount) => {
    for (const use of uses.filter((each) => labelOfUse(each).fix)) {
      const counts = input.vocabulary.rightWords(languageOf(use))
      for (const word of labelOfUse(use).fix.split(' ')) {
        addCount(counts, word, amount)
        if (counts.get(word) === 0) counts.delete(word)
      }
    }
  }
  const typos = [...groupBy(input.rejections.filter(isTypo), (use) => coreOf(use.word, languageOf(use))).values()]
  const withOnly = (back) => ({...input, rejections: input.rejections.filter((use) => back.has(use) || !isTypo(use))})
  countFixes(typos.flat(), 1)
  const examples = examplesIn(withOnly(new Set()), labelOfUse)
  const rounds = Math.ceil(typos.length / typosAtOnce)
  for (let round = 0; round < rounds; round++) {
    const back = new Set(typos.filter((_, index) => index % rounds === round).flat())
    countFixes([...back], -1)
    examples.push(...examplesIn(withOnly(back), labelOfUse, (use) => back.has(use)))
    countFixes([...back], 1)
  }
  return examples
}

/** Some words in their first sentence, as if there were no other text. */
function loneUseExamples(input, labelOfUse) {
  const words = [...groupBy(input.rejections, ({word}) => word).values()]
  const vocabulary = new SiteVocabulary()
  return words
    .filter((_, index) => index % loneUseStep === 0)
    .flatMap(([use]) => {
      const sentence = new Set(`${use.before} ${use.after}`.match(/\p{L}+/gu))
      const neighbours = words.map(([other]) => other).filter((other) => other !== use && sentence.has(other.word))
      return examplesIn({...input, vocabulary, rejections: [use, ...neighbours]}, labelOfUse, (each) => each === use)
    })
}

function examplesOfEachScope(name, scanned, labelOfUse) {
  const from = (scope, examples) => examples.map((example) => ({...example, site: name, scope}))
  const inParts = (scanned.length > 1 ? parts : []).flatMap(({count, pages}) =>
    Array.from({length: count}, (_, index) => Math.floor(((index + 0.5) * scanned.length) / count)).flatMap((start) =>
      mendedExamples(inputOf(scanned.slice(start, start + pages)), labelOfUse)
    )
  )
  return [
    ...from('site', mendedExamples(inputOf(scanned), labelOfUse)),
    ...from('part', inParts),
    ...from('sentence', loneUseExamples(inputOf(scanned), labelOfUse))
  ]
}

export async function siteExamples(site) {
  const labelOfUse = (use) => labelOf(site.name, languageOf(use), use.word)
  const scanned = await scansOf(pagesOf(site))
  const real = examplesOfEachScope(site.name, scanned, labelOfUse)

  const rejected = new Set(inputOf(scanned).rejections.map(({word}) => word))
  const {pages, fixes} = withMadeUpSlips(pagesOf(site), {
    folder: path.join(dataFolder, 'made-up-slips', site.name),
    count: 40 + madeUpShare * rejected.size,
    isWord: (word) =>
      project.spellers.forTag(site.lang).accepts(word) || frequenciesOf(site.lang).of(word) >= familiarFrequency,
    random: seeded()
  })
  const labelOfSlip = ({word}) =>
    fixes.has(word) && !rejected.has(word) ? {label: 'real', fix: fixes.get(word), isMadeUp: true} : {label: 'unsure'}
  return [...real, ...examplesOfEachScope(site.name, await scansOf(pages), labelOfSlip)]
}

/** A long sentence was cut, perhaps inside a word. */
function paragraphOf({before, wrong, after}) {
  const [start, end] = [before.replace(/^(?=.{119})\S*/, ''), after.length < 119 ? after : after.replace(/\S*$/, '')]
  return `<p>${(start + wrong + end).replace(/[<&]/g, ' ')}</p>`
}

/** The sentences that real commits corrected make a site for each language. Its other words are labelled as any site's. */
export async function correctionExamples(rows) {
  const examples = []
  for (const [lang, own] of groupBy(rows, (row) => row.lang)) {
    const site = `corrections-${lang}`
    const rights = new Set(own.map(({right}) => right))
    const fixes = new Map(
      own.map(({wrong, right}) => [wrong, {label: rights.has(wrong) ? 'unsure' : 'real', fix: right}])
    )
    const labelOfUse = ({word}) => labelOf(site, lang, word) ?? fixes.get(word)
    const scanned = await scansOf([
      {file: 'a.html', content: `<html lang="${lang}">${own.map(paragraphOf).join('\n')}`}
    ])
    examples.push(...examplesOfEachScope(site, scanned, labelOfUse))
  }
  return examples
}
