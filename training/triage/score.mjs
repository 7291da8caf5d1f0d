// Scores the built checker against the labels, by distinct word, and lists the typos that have no label yet.
import {loadSettings} from '../../packages/core/dist/options/settings.js'
import {checkInput} from '../../packages/core/dist/run/check-site.js'
import {openProject} from '../../packages/core/dist/run/project.js'
import {dictionaryFolder, pagesOf} from '../sites.mjs'
import {labelOf} from './labels.mjs'

export async function findingsOf(site, options = {}, pages = pagesOf(site)) {
  const project = await openProject(
    await loadSettings({config: false, cache: false, baseline: false, ...options}, dictionaryFolder)
  )
  const {report, problems} = await checkInput(pages, project)
  const {findings, summary} = report
  return {
    findings: findings.map((finding, index) => ({
      ...finding,
      basis: problems[index].basis,
      site: site.name,
      lang: finding.lang.split('-')[0]
    })),
    summary
  }
}

export const percent = (part, whole) => (whole === 0 ? '' : `${((100 * part) / whole).toFixed(1)}%`)

export function printUnlabelled(typos) {
  for (const {site, lang, word, suggestions, context} of typos.filter(({known}) => !known))
    console.log([site, lang, word, '?', suggestions[0], `${context.before}[${word}]${context.after}`].join('\t'))
}

export async function printScores(sites) {
  const typos = []
  for (const site of sites) {
    const own = (await findingsOf(site)).findings.filter(({rule}) => rule === 'typo')
    for (const typo of new Map(own.map((each) => [`${each.lang} ${each.word}`, each])).values())
      typos.push({...typo, known: labelOf(site.name, typo.lang, typo.word)})
  }
  printUnlabelled(typos)
  console.log('\n| Language | Called a typo | Real | With a `fix` | `fix` is right |\n| --- | --: | --: | --: | --: |')
  for (const language of [...new Set(sites.map(({lang}) => lang)), 'all']) {
    const isCounted = ({lang}) => language === 'all' || lang === language
    const called = typos.filter((typo) => isCounted(typo) && typo.known?.label !== 'unsure')
    const [real, fixed] = [
      called.filter(({known}) => known?.label === 'real'),
      called.filter(({fix}) => fix !== undefined)
    ]
    const right = fixed.filter(({known, fix}) => known?.label === 'real' && (known.fix || fix) === fix)
    const cells = [
      called.length,
      percent(real.length, called.length),
      percent(fixed.length, called.length),
      percent(right.length, fixed.length)
    ]
    console.log(`| ${language} | ${cells.join(' | ')} |`)
  }
}
