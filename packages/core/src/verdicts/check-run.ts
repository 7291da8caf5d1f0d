import {lastAtOrBefore} from '../collections.ts'
import type {Spellers} from '../dictionaries/speller.ts'
import {asRead} from '../letters.ts'
import {type Block, maskCharacter, type Run, segmentAt} from '../text/block.ts'
import type {Placer} from '../text/place.ts'
import {foreignScriptOf} from '../words/scripts.ts'
import {splitWords} from '../words/split-words.ts'
import type {FindForbidden} from './forbidden.ts'
import {judgeToken, type Span} from './judge-token.ts'
import type {WordJudge} from './judge-word.ts'
import type {Miss} from './page-scan.ts'
import {findPassages, type JudgedWord, minFailures} from './passages.ts'
import type {Tally} from './tally.ts'

/** What checking a run needs from its page and from the options. */
export interface RunTools {
  spellers: Spellers
  ignorePatterns: RegExp[]
  findForbidden?: FindForbidden
  place: Placer
  tally: Tally
}

/** How much text a miss keeps on each side. */
export const contextLength = 100
/** A passage is named by its first words. */
const passageOpening = /^\S{1,100}(?:\s+\S{1,100}){0,4}/

function contextOf(text: string): string {
  return asRead(text.replace(/\s{2,}|[^\S ]/g, ' '))
}

function missAt(block: Block, run: Run, span: Span, place: Placer, shownEnd = span.end): Omit<Miss, 'kind'> {
  const [start, end] = [run.start + span.start, run.start + shownEnd]
  // Indentation can take up most of a stretch of HTML, so more is read than is kept.
  const reach = contextLength * 2
  const {parent, value, attribute} = segmentAt(block, start)
  return {
    word: contextOf(block.text.slice(start, end)),
    lang: run.language.tag!,
    place: place(block, start, run.start + span.end),
    before: contextOf(block.text.slice(Math.max(0, start - reach), start))
      .trimStart()
      .slice(-contextLength)
      .replace(/^\p{Cs}/u, ''),
    after: contextOf(block.text.slice(end, end + reach))
      .trimEnd()
      .slice(0, contextLength)
      .replace(/\p{Cs}$/u, ''),
    isItalic:
      (parent?.type === 'element' &&
        /^(?:em|i|dfn|cite|var)$/.test(parent.tagName) &&
        value.trim().length <= end - start + 1) ||
      undefined,
    attribute
  }
}

/** Of spans in order, the last one that starts at or before a position, if it reaches past it. */
function spanAt<Item extends Span>(spans: Item[], position: number): Item | undefined {
  const span = spans[lastAtOrBefore(spans, position, ({start}) => start)]
  return span && span.end > position ? span : undefined
}

function withoutIgnored(text: string, patterns: RegExp[]): string {
  return patterns.reduce((rest, pattern) => rest.replace(pattern, (match) => match.replace(/\S/g, maskCharacter)), text)
}

/** The words of a run that were checked, which is only worth listing once several have failed. */
function judgedWords(tokens: number[], wrong: Span[], text: string, judge: WordJudge): JudgedWord[] {
  const words: JudgedWord[] = []
  for (let index = 0; index < tokens.length; index += 2) {
    const [start, end] = [tokens[index]!, tokens[index + 1]!]
    const inside = wrong[lastAtOrBefore(wrong, end - 1, (span) => span.start)]
    if (end - start === 1 || !judge.isExempt(text.slice(start, end)))
      words.push({start, end, isWrong: inside !== undefined && inside.end > start})
  }
  return words
}

/** Checks a run of text in a language that has a dictionary. */
export function checkRun(block: Block, run: Run, judge: WordJudge, tools: RunTools): Miss[] {
  const lang = run.language.tag!
  const text = withoutIgnored(run.text, tools.ignorePatterns)
  const counts = tools.tally.of(lang)
  const tokens: number[] = []
  const nonWords: Span[] = []
  const wrong: (Span & {reading?: string[]})[] = []
  const context = {
    text,
    joints: run.joints,
    judge,
    sink: {
      onRight(word: string): void {
        // A word that passed only with its full stop, or in pieces, is no part of the site's vocabulary.
        if (judge.has(word)) counts.addRight(judge.markPlain(word))
        else counts.words++
      },
      onWrong(span: Span, reading?: string[]): void {
        counts.words++
        wrong.push({...span, reading})
      }
    }
  }
  splitWords(text, foreignScriptOf(lang), {
    onToken(start, end) {
      tokens.push(start, end)
      const plain = judge.plainWord(text.slice(start, end))
      if (plain) counts.addRight(plain)
      else judgeToken(start, end, context)
    },
    onNonWord: tools.findForbidden && ((start, end) => nonWords.push({start, end})),
    onForeignScript: () => tools.tally.addUnchecked({reason: 'other-script', lang}, 1)
  })
  if (wrong.length === 0 && !tools.findForbidden) return []

  nonWords.sort((a, b) => a.start - b.start)
  const isPartOfNonWord = ({start, end}: Span): boolean =>
    [spanAt(nonWords, start), spanAt(nonWords, end - 1)].some(
      (span) => span && /[\p{L}\d@#/]/u.test(text.slice(span.start, start) + text.slice(end, span.end))
    )
  const forbidden = (tools.findForbidden?.(text, lang) ?? []).filter((span) => !isPartOfNonWord(span))
  const passages = (
    wrong.length < minFailures ? [] : findPassages(judgedWords(tokens, wrong, text, judge), text, lang, tools.spellers)
  ).map((passage) => {
    const opening =
      passageOpening.exec(text.slice(passage.start, passage.end))?.[0].replace(/[^\p{L}\p{M}\d]+$/u, '') ?? ''
    const miss = {
      ...missAt(block, run, passage, tools.place, passage.start + opening.length),
      kind: 'passage' as const,
      suggestion: passage.tag,
      misses: [] as Miss[]
    }
    return {...passage, miss}
  })

  const misses: Miss[] = [
    ...forbidden.map(
      (span): Miss => ({...missAt(block, run, span, tools.place), kind: 'forbidden', suggestion: span.replacement})
    ),
    ...passages.map(({miss}) => miss)
  ]
  for (const span of wrong) {
    if (spanAt(forbidden, span.start) || spanAt(forbidden, span.end - 1)) continue
    const home = spanAt(passages, span.start)?.miss.misses ?? misses
    home.push({...missAt(block, run, span, tools.place), kind: 'spelling', reading: span.reading})
  }
  return misses
}
