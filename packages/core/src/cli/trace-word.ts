// What became of each use of a word, told by the same judges and rules that a check has.
import type {Document} from '../documents/document.ts'
import {readDocument} from '../documents/read-document.ts'
import type {NodeLanguage} from '../languages/resolve.ts'
import {describeUnchecked} from '../report/wording.ts'
import {judgesOf, type Observer} from '../rules/observe.ts'
import type {DocumentView} from '../rules/rule.ts'
import type {Project} from '../run/project.ts'
import {scanDocument} from '../run/scan-document.ts'
import {attempt} from '../support/errors.ts'
import {asSpelled} from '../support/letters.ts'
import type {Place} from '../support/line-index.ts'
import {placeOf, type Span} from '../text/block.ts'
import type {Prose} from '../text/prose.ts'
import {WordJudge} from '../text/verdicts/judge-word.ts'
import type {Observation} from '../types/observation.ts'

/** One use of the word. It has what a rule observed there, or else why none did. */
export interface Trace {
  document: Document
  place?: Place
  language?: NodeLanguage
  outcome: Observation | string
}

/** A common word is on every page, and more pages would say nothing new. */
const maxDocuments = 40

function whyPassed({start, end}: Span, prose: Prose, {tools}: DocumentView): string {
  const [{judge, nonWords}, word] = [prose.words, prose.text.slice(start, end)]
  if (!/\p{L}/u.test(word))
    return 'it is skipped, as it is TeX, template syntax, an address or a match of `ignorePatterns`'
  if (nonWords.some((span) => span.start <= start && end <= span.end))
    return 'it is skipped, as a part of an address, a path or an identifier'
  const verdict = judge.judge(prose.text, start, end)
  if (verdict === 'exempt') return 'it is skipped for its capitals or digits, which the option `check` can change'
  if (verdict === 'wrong') return 'its surroundings excuse it, as `[sic]`, an ellipsis or another script does'
  const names = tools.spellers.forTag(prose.lang)!.sources.map(({name}) => name)
  return `it passes, as ${judge.has(word) ? 'it is in' : 'a rule makes it from the words of'} ${names.join(' or ')}`
}

function tracesIn(view: DocumentView, observations: Observation[], word: RegExp): Omit<Trace, 'document'>[] {
  const inBlocks = view.blocks.flatMap((block) =>
    [...block.text.matchAll(word)].flatMap(({0: found, index}) => {
      // The rest of a block is code, or is turned off.
      if (!block.segments.some(({start, value}) => start <= index && index < start + value.length)) return []
      const place = placeOf(block, index, index + found.length)
      const {language} = block.runs.findLast(({start}) => start <= index) ?? block.runs[0]!
      const at = place?.start.offset ?? -1
      const observed = observations.find(
        ({type, place: own}) => type !== 'paragraph' && own && own.start.offset <= at && at < (own.end?.offset ?? 0)
      )
      const prose = view.prose.findLast((each) => each.block === block && each.start <= index)
      const judge = judgesOf(view.tools)(language)
      if (!(judge instanceof WordJudge) && !observed)
        return {place, language, outcome: `it goes unchecked: ${describeUnchecked({...judge, pages: 1, words: 1}).why}`}
      const span = prose && {start: index - prose.start, end: index - prose.start + found.length}
      return {place, language, outcome: observed ?? (span ? whyPassed(span, prose, view) : 'it is skipped')}
    })
  )
  const unchecked = view.unchecked.filter(({text}) => text.search(word) !== -1)
  const others = unchecked.map(
    ({reason}) => `it goes unchecked: ${describeUnchecked({reason, pages: 1, words: 1}).why}`
  )
  if (view.code.search(word) !== -1) others.push('it is skipped, as it is in code')
  return [...inBlocks, ...others.map((outcome) => ({outcome}))]
}

/** Reads again those of some documents that have a word. `first` are sure to have it. */
export async function traceWord(
  word: string,
  documents: Document[],
  first: Document[],
  project: Project
): Promise<Trace[]> {
  const letters = asSpelled(word)
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replaceAll("'", "['’]")
  const pattern = new RegExp(`(?<![\\p{L}\\p{M}\\d])${letters}(?![\\p{L}\\p{M}\\d])`, 'giu')
  const hasWord = (document: Document): boolean =>
    attempt(() => Buffer.from(readDocument(document)).toString().search(pattern) !== -1) ?? false
  const traces: Trace[] = []
  let current: Document
  const onObserved: Observer['onObserved'] = (view, observations) =>
    traces.push(...tracesIn(view, observations, pattern).map((trace) => ({...trace, document: current})))
  const tools = {...project, onObserved}
  for (current of [...new Set([...first, ...documents.filter(hasWord)])].slice(0, maxDocuments))
    await scanDocument({document: current}, tools)
  return traces
}
