import {withMiddleDots} from '../../languages/clitics.ts'
import type {Spellers} from '../../languages/dictionaries/speller.ts'
import {profileOf} from '../../languages/profiles/index.ts'
import {foreignScriptOf} from '../../languages/scripts.ts'
import {lastAtOrBefore} from '../../support/collections.ts'
import type {Block, Joint, Run} from '../text/block.ts'
import type {Placer} from '../text/place.ts'
import {maskMatches, withoutTex} from '../words/not-prose.ts'
import {splitWords, type WordSink} from '../words/split-words.ts'
import {isExcused} from './excuses.ts'
import type {FindForbidden} from './forbidden.ts'
import {judgeToken, type Span, type TokenContext} from './judge-token.ts'
import type {WordJudge} from './judge-word.ts'
import type {Rejection} from './page-scan.ts'
import {findPassages, type JudgedWord, minFailures} from './passages.ts'
import {rejectionAt} from './rejection-at.ts'
import type {LanguageTally, Tally} from './tally.ts'

/** What checking a run needs from its page and from the options. */
export interface RunTools {
  spellers: Spellers
  ignorePatterns: RegExp[]
  findForbidden?: FindForbidden
  place: Placer
  tally: Tally
}

/** A passage is named by its first words. */
const passageOpening = /^\S{1,100}(?:\s+\S{1,100}){0,4}/

/** Of spans in order, the last one that starts at or before a position, if it reaches past it. */
function spanAt<Item extends Span>(spans: Item[], position: number): Item | undefined {
  const span = spans[lastAtOrBefore(spans, position, ({start}) => start)]
  return span && span.end > position ? span : undefined
}

/** Takes the words of one run, counts them, and keeps those that fail. */
class RunWords implements WordSink, TokenContext {
  readonly text: string
  readonly joints: Joint[]
  readonly judge: WordJudge
  readonly wrong: (Span & {reading?: string[]})[] = []
  readonly nonWords: Span[] = []
  foreignWords = 0
  readonly #counts: LanguageTally

  constructor(text: string, joints: Joint[], judge: WordJudge, counts: LanguageTally) {
    this.text = text
    this.joints = joints
    this.judge = judge
    this.#counts = counts
  }

  onToken(start: number, end: number): void {
    const plain = this.judge.plainWords.find(this.text, start, end)
    if (plain) this.#counts.addRight(plain)
    else if (end - start > 1) judgeToken(start, end, this)
  }

  onNonWord(start: number, end: number): void {
    this.nonWords.push({start, end})
  }

  onForeignScript(): void {
    this.foreignWords++
  }

  onRight(word: string): void {
    // A word that passed only with its full stop, or in pieces, is no part of the site's vocabulary.
    if (this.judge.has(word)) this.#counts.addRight(this.judge.plainWords.add(word))
    else this.#counts.words++
  }

  onWrong(span: Span, reading?: string[]): void {
    this.#counts.words++
    this.wrong.push({...span, reading})
  }
}

/** Text with the marks that belong to a word as accents, so that they do not end it. */
function withInnerMarks(text: string, lang: string): string {
  const {innerMarks} = profileOf(lang)
  return innerMarks ? text.replace(innerMarks, '\u0301') : text
}

/** The words that were checked, which are only worth listing once several have failed. */
function judgedWords({text, wrong, judge}: RunWords, lang: string): JudgedWord[] {
  const words: JudgedWord[] = []
  splitWords(text, foreignScriptOf(lang), {
    onToken(start, end) {
      const isWrong = (wrong[lastAtOrBefore(wrong, end - 1, (span) => span.start)]?.end ?? 0) > start
      if (isWrong || end - start === 1 || !judge.isExempt(text.slice(start, end))) words.push({start, end, isWrong})
    }
  })
  return words
}

/** The forbidden words and phrases, but for those that are only a part of a path or address. */
function forbiddenIn({text, nonWords}: RunWords, lang: string, find: FindForbidden): ReturnType<FindForbidden> {
  nonWords.sort((a, b) => a.start - b.start)
  return find(text, lang).filter(({start, end}) =>
    [spanAt(nonWords, start), spanAt(nonWords, end - 1)].every(
      (span) => !span || !/[\p{L}\d@#/]/u.test(text.slice(span.start, start) + text.slice(end, span.end))
    )
  )
}

/** Checks a run of text in a language that has a dictionary, and adds what fails to `rejections`. */
export function checkRun(block: Block, run: Run, judge: WordJudge, tools: RunTools, rejections: Rejection[]): void {
  const {place, tally, findForbidden} = tools
  const lang = run.language.tag!
  const text = withMiddleDots(tools.ignorePatterns.reduce(maskMatches, withoutTex(run.text)), lang)
  const words = new RunWords(text, run.joints, judge, tally.of(lang))
  splitWords(withInnerMarks(text, lang), foreignScriptOf(lang), words)
  if (words.foreignWords > 0) tally.addUnchecked({reason: 'other-script', lang}, words.foreignWords)
  if (words.wrong.length === 0 && !findForbidden) return

  const forbidden = findForbidden ? forbiddenIn(words, lang, findForbidden) : []
  for (const span of forbidden)
    rejections.push({...rejectionAt('forbidden', block, run, span, place), suggestion: span.replacement})

  const found =
    words.wrong.length < minFailures ? [] : findPassages(judgedWords(words, lang), text, lang, tools.spellers)
  const passages = found.map((passage) => ({...passage, rejections: [] as Rejection[]}))
  for (const passage of passages) {
    const opening = passageOpening.exec(text.slice(passage.start, passage.end))![0].replace(/[^\p{L}\p{M}\d]+$/u, '')
    rejections.push({
      ...rejectionAt('passage', block, run, passage, place, passage.start + opening.length),
      suggestion: passage.tag,
      rejections: passage.rejections
    })
  }

  for (const span of words.wrong) {
    if (spanAt(forbidden, span.start) || spanAt(forbidden, span.end - 1)) continue
    const rejection = rejectionAt('spelling', block, run, span, place)
    if (span.reading) rejection.reading = span.reading
    const home = spanAt(passages, span.start)?.rejections ?? rejections
    if (!isExcused(rejection)) home.push(rejection)
  }
}
