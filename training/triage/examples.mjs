// Turns labelled words and corrections into examples for the fit, with the evidence that triage itself gathers.
import {loadSettings} from '../../packages/core/dist/options/settings.js'
import {listDocuments} from '../../packages/core/dist/run/listing/list-documents.js'
import {openProject} from '../../packages/core/dist/run/project.js'
import {scanAll} from '../../packages/core/dist/run/scan-all.js'
import {collect} from '../../packages/core/dist/site/collect.js'
import {matchForm, triageInput, wordsByLanguage} from '../../packages/core/dist/triage/triage.js'
import {gatherEvidence} from '../../packages/core/dist/triage/weighing/weighing.js'
import {evidenceOfWord} from '../../packages/core/dist/triage/weighing/word-evidence.js'
import {dictionaryFolder, pagesOf} from '../sites.mjs'
import {labelOf} from './labels.mjs'

const project = await openProject(
  await loadSettings({config: false, cache: false, baseline: false, workers: 0}, dictionaryFolder)
)

/** Every rejected word of some pages. */
async function rejectedWords(inputs) {
  const scans = await scanAll(await listDocuments(inputs, project, {}), project)
  const input = triageInput(collect(scans, project), {...project, memo: project.cache.memo})
  return wordsByLanguage(input).flatMap((site) =>
    site.rejected.map((rejected) => {
      const lang = site.real.language
      const [first] = rejected.rejections
      const {wordEvidence, candidates} = gatherEvidence(rejected, site, evidenceOfWord(rejected, site))
      return {
        lang,
        word: first.word,
        spellings: [...new Set(rejected.rejections.map(({word}) => word))],
        context: `${first.before.slice(-24)}[${first.word}]${first.after.slice(0, 16)}`,
        wordEvidence,
        candidates: candidates.map(({candidate, evidence}) => ({
          word: matchForm(candidate.word, first.word, lang),
          evidence
        }))
      }
    })
  )
}

/** The overlay and the rehype plugin see one page at a time, so this many pages of each site are also judged alone. */
const lonePages = 12

/** A word without a label counts as right, as nearly all are. One labelled `unsure` is left out. */
export async function siteExamples(site) {
  const pages = pagesOf(site)
  const examples = await rejectedWords(pages)
  for (const page of pages.filter((_, index) => index % Math.ceil(pages.length / lonePages) === 0))
    examples.push(...(await rejectedWords([page])).map((example) => ({...example, isOfLonePage: true})))
  return examples.flatMap((example) => {
    const row = example.spellings.map((word) => labelOf(site.name, example.lang, word)).find(Boolean)
    return row?.label === 'unsure' ? [] : {...example, site: site.name, isTypo: row?.label === 'real', fix: row?.fix}
  })
}

const loneSentenceStep = 15
const paragraphOf = (row, side) => `<p>${(row.before + row[side] + row.after).replace(/[<&]/g, ' ')}</p>`

/** Each language's sentences make two sites: one before the corrections, for typos, and one after, for right words. */
export async function correctionExamples(rows) {
  const examples = []
  for (const lang of new Set(rows.map((row) => row.lang))) {
    const own = rows.filter((row) => row.lang === lang)
    const fixes = new Map(own.map(({wrong, right}) => [wrong, right]))
    const rights = new Set(own.map(({right}) => right))
    for (const side of ['wrong', 'right']) {
      const body = own.map((row) => paragraphOf(row, side)).join('\n')
      for (const example of await rejectedWords([{file: 'a.html', content: `<html lang="${lang}">${body}`}])) {
        const wrong = example.spellings.find((word) => fixes.has(word))
        const isRight = example.spellings.some((word) => rights.has(word))
        const isTypo = side === 'wrong'
        if (isTypo ? wrong && !isRight : isRight && !wrong)
          examples.push({...example, isCorrection: true, isTypo, fix: fixes.get(wrong)})
      }
    }
    // Labelled sites have few typos on small pages, so some sentences are also judged alone. Their other words are right.
    for (const row of own.filter((_, index) => index % loneSentenceStep === 0)) {
      const content = `<html lang="${lang}">${paragraphOf(row, 'wrong')}`
      for (const example of await rejectedWords([{file: 'a.html', content}]))
        examples.push({...example, isCorrection: true, isTypo: example.spellings.includes(row.wrong), fix: row.right})
    }
  }
  return examples
}
