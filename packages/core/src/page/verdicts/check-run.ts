import {withMiddleDots} from '../../languages/clitics.ts'
import type {Spellers} from '../../languages/dictionaries/speller.ts'
import {profileOf} from '../../languages/profiles/index.ts'
import {foreignScriptOf} from '../../languages/scripts.ts'
import {lastAtOrBefore} from '../../support/collections.ts'
import {asRead} from '../../support/letters.ts'
import type {Prose} from '../context/check.ts'
import {findCorrections} from '../context/index.ts'
import type {Block, Run, Segment} from '../text/block.ts'
import {segmentAt} from '../text/block.ts'
import type {Placer} from '../text/place.ts'
import {maskMatches, withoutTex} from '../words/not-prose.ts'
import {splitWords} from '../words/split-words.ts'
import {isExcused, isMarkedSic} from './excuses.ts'
import type {FindForbidden} from './forbidden.ts'
import {judgeToken, type Span} from './judge-token.ts'
import type {WordJudge} from './judge-word.ts'
import type {Rejection} from './page-scan.ts'
import {passageRejection} from './passage-rejection.ts'
import {findPassages, type JudgedWord, minFailures} from './passages.ts'
import {rejectionAt} from './rejection-at.ts'
import {RunWords} from './run-words.ts'
import type {Tally} from './tally.ts'

/** What checking a run needs from its page and from the options. */
export interface RunTools {
  spellers: Spellers
  ignorePatterns: RegExp[]
  findForbidden?: FindForbidden
  checksContext: boolean
  place: Placer
  tally: Tally
}

/** Of spans in order, the last one that starts at or before a position, if it reaches past it. */
function spanAt<Item extends Span>(spans: Item[], position: number): Item | undefined {
  const span = spans[lastAtOrBefore(spans, position, ({start}) => start)]
  return span && span.end > position ? span : undefined
}

function overlaps(spans: Span[], {start, end}: Span): boolean {
  return spans.length > 0 && (spans[lastAtOrBefore(spans, end - 1, (span) => span.start)]?.end ?? 0) > start
}

/** Text with the marks that belong to a word as accents, so that they do not end it. */
function withInnerMarks(text: string, lang: string): string {
  const {innerMarks} = profileOf(lang)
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

function proseOf(block: Block, run: Run, {text, tokens, wrong, judge}: RunWords, passages: Span[]): Prose {
  const segment = (at: number): Segment => segmentAt(block, run.start + at)
  return {
    text,
    tokens,
    wrong: passages.length > 0 ? wrong.filter((span) => !overlaps(passages, span)) : wrong,
    profile: judge.profile,
    has: (word) => judge.has(word),
    isAlone(start, end) {
      const {parent, value} = segment(start)
      return parent?.children.length === 1 && value.trim().length === end - start
    },
    areInTwoLinks: (first, second) =>
      Boolean(segment(first).link && segment(second).link) && segment(first).link !== segment(second).link
  }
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
  splitWords(withInnerMarks(text, lang), foreignScriptOf(lang), words, run.joints)
  if (words.foreignWords > 0) tally.addUnchecked({reason: 'other-script', lang}, words.foreignWords)
  const passages = words.wrong.length < minFailures ? [] : findPassages(judgedWords(words), text, lang, tools.spellers)
  const isOnePassage =
    passages.length === 1 && passages[0]!.start === words.tokens[0] && passages[0]!.end === words.tokens.at(-1)
  const corrections = tools.checksContext && !isOnePassage ? findCorrections(proseOf(block, run, words, passages)) : []
  for (const {unjudged} of corrections) if (unjudged) judgeToken(unjudged.start, unjudged.end, words)
  for (const span of tools.checksContext ? words.names : []) {
    const name = text.slice(span.start, span.end)
    tally.names.push(name)
    if (name.length > 5 && !judge.has(name) && !judge.isCamelCaseOfRightWords(name))
      rejections.push(rejectionAt('name', block, run, span, place))
  }
  if (words.wrong.length + corrections.length === 0 && !findForbidden) return
  words.wrong.sort((a, b) => a.start - b.start)

  const forbidden = findForbidden ? forbiddenIn(words, lang, findForbidden) : []
  for (const span of forbidden)
    rejections.push({...rejectionAt('forbidden', block, run, span, place), suggestion: span.replacement})

  for (const passage of passages) rejections.push(passageRejection(passage, words, block, run, place))

  // In a passage of another language, the rules of this one do not hold.
  const inContext = corrections.filter((span) => !overlaps(forbidden, span) && !overlaps(passages, span))
  for (const {kind, reason, isSure, replacement, ...span} of inContext) {
    const rejection = rejectionAt('context', block, run, span, place)
    const covers = words.wrong
      .filter((word) => overlaps([span], word))
      .map(({start, end}) => asRead(text.slice(start, end)))
    if (!isMarkedSic(rejection))
      rejections.push({
        ...rejection,
        suggestion: replacement.replace(/[\t\n\r ]+/g, ' '),
        slip: {kind, reason, isSure},
        covers
      })
  }

  for (const span of words.wrong) {
    if (overlaps(forbidden, span) || overlaps(inContext, span) || overlaps(passages, span)) continue
    const rejection = rejectionAt('spelling', block, run, span, place)
    if (span.reading) rejection.reading = span.reading
    if (!isExcused(rejection)) rejections.push(rejection)
  }
}
