// Turns labelled words and corrections into examples for the fit, with the evidence that triage itself gathers.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {loadSettings} from '../../packages/core/dist/options/settings.js'
import {findPages} from '../../packages/core/dist/page/input/find-pages.js'
import {openCache} from '../../packages/core/dist/site/cache/run-cache.js'
import {openProject} from '../../packages/core/dist/site/project.js'
import {scanSite} from '../../packages/core/dist/site/read-site.js'
import {gatherEvidence} from '../../packages/core/dist/site/triage/decide.js'
import {dress, wordsByLanguage} from '../../packages/core/dist/site/triage/triage.js'
import {evidenceAboutWord} from '../../packages/core/dist/site/triage/word-evidence.js'

/** The rows of a tab-separated file, keyed by its first line. Lines that start with # are comments. */
export function readTable(file, needed) {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/)
  const [names, ...rows] = lines.filter((line) => line && line[0] !== '#').map((line) => line.split('\t'))
  const missing = needed.filter((name) => !names?.includes(name))
  if (missing.length > 0) throw new Error(`The first line of ${file} must name the columns ${missing.join(', ')}.`)
  return rows.map((cells) => Object.fromEntries(names.map((name, index) => [name, cells[index] ?? ''])))
}

const projects = new Map()

/** Every rejected word of some pages. Dictionaries that are installed in or above `folder` are used. */
async function rejectedWords(inputs, folder) {
  if (!projects.has(folder)) {
    const project = openProject(await loadSettings({config: false, cache: false, baseline: false, workers: 0}, folder))
    projects.set(folder, {project, cache: openCache(project.settings, project.catalog)})
  }
  const {project, cache} = projects.get(folder)
  await project.spellers.start()
  const {rejections, tools} = (await scanSite(inputs, project, cache)).site.triageInput(cache.memo)
  return wordsByLanguage(rejections, tools).flatMap((site) =>
    site.rejected.map((rejected) => {
      const lang = site.real.language
      const [first] = rejected.rejections
      const {about, candidates} = gatherEvidence(rejected, site, evidenceAboutWord(rejected, site))
      return {
        lang,
        word: first.word,
        spellings: [...new Set(rejected.rejections.map(({word}) => word))],
        context: `${first.before.slice(-24)}[${first.word}]${first.after.slice(0, 16)}`,
        about,
        candidates: candidates.map(({candidate, evidence}) => ({
          word: dress(candidate.word, first.word, lang),
          evidence
        }))
      }
    })
  )
}

/** The overlay and the rehype plugin see one page at a time, so this many pages of each site are also judged alone. */
const lonePages = 24

/** A word without a label counts as right, as nearly all are. One labelled `unsure` is left out. */
export async function siteExamples(folder, site, labels) {
  const byWord = new Map(labels.filter((row) => row.site === site).map((row) => [`${row.lang} ${row.word}`, row]))
  const pages = findPages(path.join(folder, site))
  const examples = await rejectedWords(pages, folder)
  for (const page of pages.filter((_, index) => index % Math.ceil(pages.length / lonePages) === 0))
    examples.push(...(await rejectedWords([page], folder)).map((example) => ({...example, isOfLonePage: true})))
  return examples.flatMap((example) => {
    const row = example.spellings.map((word) => byWord.get(`${example.lang} ${word}`)).find(Boolean)
    return row?.label === 'unsure'
      ? []
      : {...example, site, isLabelled: Boolean(row), isTypo: row?.label === 'real', fix: row?.fix}
  })
}

const loneSentenceStep = 15
const paragraphOf = (row, side) => `<p>${(row.before + row[side] + row.after).replace(/[<&]/g, ' ')}</p>`

/** Each language's sentences make two sites: one before the corrections, for typos, and one after, for right words. */
export async function correctionExamples(folder, rows) {
  const examples = []
  for (const lang of new Set(rows.map((row) => row.lang))) {
    const own = rows.filter((row) => row.lang === lang)
    const fixes = new Map(own.map(({wrong, right}) => [wrong, right]))
    const rights = new Set(own.map(({right}) => right))
    for (const side of ['wrong', 'right']) {
      const body = own.map((row) => paragraphOf(row, side)).join('\n')
      for (const example of await rejectedWords([{file: 'a.html', content: `<html lang="${lang}">${body}`}], folder)) {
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
      for (const example of await rejectedWords([{file: 'a.html', content}], folder))
        examples.push({...example, isCorrection: true, isTypo: example.spellings.includes(row.wrong), fix: row.right})
    }
  }
  return examples
}
