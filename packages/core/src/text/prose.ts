import {withMiddleDots} from '../languages/clitics.ts'
import type {Spellers} from '../languages/dictionaries/speller.ts'
import type {Profile} from '../languages/profiles/profile.ts'
import {foreignScriptOf} from '../languages/scripts.ts'
import type {FindForbidden} from '../rules/forbidden-word.ts'
import type {Correction, Prose} from '../rules/typo/sentence-check.ts'
import {findCorrections, mayHaveCorrections} from '../rules/typo.ts'
import {overlaps, rejectFaults} from '../rules/unknown-word.ts'
import type {Rejection} from '../types/scan.ts'
import type {Block, Run, Segment} from './block.ts'
import {segmentAt} from './block.ts'
import type {ForeignSpan} from './foreign-spans.ts'
import {asLabel, findForeignSpans, type JudgedWord, minFailures, minLabelFailures} from './foreign-spans.ts'
import {rejectionAt} from './use-at.ts'
import {judgeToken, type Span} from './verdicts/judge-token.ts'
import type {WordJudge} from './verdicts/judge-word.ts'
import {RunWords} from './verdicts/run-words.ts'
import type {Tally} from './verdicts/tally.ts'
import {maskMatches, withoutTex} from './words/not-prose.ts'
import {splitWords} from './words/split-words.ts'

/** What checking a run needs from its page and from the options. */
export interface RunTools {
  spellers: Spellers
  ignorePatterns: RegExp[]
  findForbidden?: FindForbidden
  checksContext: boolean
  tally: Tally
}

const noPassages: ForeignSpan[] = []
const noCorrections: Correction[] = []

/** Text with the marks that belong to a word as accents, so that they do not end it. */
function withInnerMarks(text: string, {innerMarks}: Profile): string {
  return innerMarks ? text.replace(innerMarks, '\u0301') : text
}

/** The words that were checked, which are only worth listing once several have failed. */
function judgedWords({text, tokens, wrong, judge}: RunWords): JudgedWord[] {
  const words: JudgedWord[] = []
  for (let at = 0, next = 0; at < tokens.length; at += 2) {
    const start = tokens[at]!
    const end = tokens[at + 1]!
    while (next < wrong.length && wrong[next]!.end <= start) next++
    const isWrong = next < wrong.length && wrong[next]!.start < end
    if (isWrong || end - start === 1 || !judge.isExempt(text.slice(start, end))) words.push({start, end, isWrong})
  }
  return words
}

const maxLabelWords = 5

function passagesIn(words: RunWords, lang: string, spellers: Spellers): ForeignSpan[] {
  const {wrong, tokens, text} = words
  const found = wrong.length < minFailures ? noPassages : findForeignSpans(judgedWords(words), text, lang, spellers)
  const mayBeLabel = found.length === 0 && wrong.length >= minLabelFailures && tokens.length <= 2 * maxLabelWords
  return mayBeLabel ? asLabel(judgedWords(words), text, lang, spellers) : found
}

function proseOf(block: Block, run: Run, {text, tokens, wrong, judge}: RunWords, passages: Span[]): Prose {
  const segment = (at: number): Segment => segmentAt(block, run.start + at)
  return {
    text,
    tokens,
    wrong: passages.length > 0 ? wrong.filter((span) => !overlaps(passages, span)) : wrong,
    profile: judge.profile,
    has: (word) => judge.has(word),
    isAlone(start, end) {
      const {isOnlyChild, value} = segment(start)
      return isOnlyChild === true && value.trim().length === end - start
    },
    areInTwoLinks: (first, second) =>
      Boolean(segment(first).link && segment(second).link) && segment(first).link !== segment(second).link
  }
}

/** The slips that only their sentence shows. One of them can lay bare a word that is still to be judged. */
function correctionsIn(block: Block, run: Run, words: RunWords, passages: ForeignSpan[]): Correction[] {
  const {tokens, text, wrong} = words
  const isOnePassage = passages.length === 1 && passages[0]!.start === tokens[0] && passages[0]!.end === tokens.at(-1)
  if (isOnePassage || !mayHaveCorrections(text, tokens)) return noCorrections
  const corrections = findCorrections(proseOf(block, run, words, passages))
  for (const {unjudged} of corrections) if (unjudged) judgeToken(unjudged.start, unjudged.end, words)
  if (corrections.length > 0) wrong.sort((a, b) => a.start - b.start)
  return corrections
}

/** Counts the names, and rejects those that could be a slip in another. */
function checkNames(
  block: Block,
  run: Run,
  {names, text, judge}: RunWords,
  tools: RunTools,
  rejections: Rejection[]
): void {
  for (const span of names) {
    const name = text.slice(span.start, span.end)
    tools.tally.names.push(name)
    if (name.length > 5 && !judge.has(name) && !judge.isCamelCaseOfRightWords(name))
      rejections.push(rejectionAt('name', block, run, span))
  }
}

/** Checks a run of text in a language that has a dictionary, and adds what fails to `rejections`. */
export function checkRun(block: Block, run: Run, judge: WordJudge, tools: RunTools, rejections: Rejection[]): void {
  const {tally, checksContext} = tools
  const lang = run.language.tag!
  const {profile} = judge
  const text = withMiddleDots(tools.ignorePatterns.reduce(maskMatches, withoutTex(run.text)), profile.language)
  const words = new RunWords(text, run.joints, judge, tally.of(lang))
  splitWords(withInnerMarks(text, profile), foreignScriptOf(lang), words, run.joints)
  if (words.foreignWords > 0) tally.addUnchecked({reason: 'other-script', lang}, words.foreignWords)
  if (words.upperCaseWords > 0) tally.addUnchecked({reason: 'upper-case'}, words.upperCaseWords)
  const passages = passagesIn(words, lang, tools.spellers)
  const corrections = checksContext ? correctionsIn(block, run, words, passages) : noCorrections
  if (checksContext && words.names.length > 0) checkNames(block, run, words, tools, rejections)
  if (words.wrong.length + corrections.length > 0 || tools.findForbidden)
    rejectFaults({block, run, words, passages, corrections}, tools, rejections)
}
