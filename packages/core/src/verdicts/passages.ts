import {frequenciesOf} from '../dictionaries/common-words.ts'
import type {Spellers} from '../dictionaries/speller.ts'
import {asSpelled, isCapitalised, lowerCase} from '../letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Span} from './judge-token.ts'

/** A checked word of a run. */
export interface JudgedWord extends Span {
  isWrong: boolean
}

export interface Passage extends Span {
  /** The language in which it passes. */
  tag: string
}

/** The fewest failing words that make a passage. */
export const minFailures = 3
const minFailingShare = 0.3

function passesIn(tag: string, wrong: string[], right: string[], spellers: Spellers): number {
  const common = frequenciesOf(primaryLanguage(tag))
  // A word list is small and a dictionary is not, so the list decides whether the dictionary is worth loading.
  if (common.size > 0 && wrong.filter((word) => common.has(lowerCase(word, tag))).length * 3 < wrong.length) return 0
  const speller = spellers.forTag(tag)
  if (!speller) return 0
  const passes = (word: string): boolean => speller.accepts(word)
  const gained = wrong.filter(passes)
  const stillWrong = wrong.filter((word) => !isCapitalised(word) && !passes(word)).length
  const lost = right.filter((word) => !isCapitalised(word) && !passes(word)).length
  // Names pass in many languages, so they alone prove nothing.
  const isProse = gained.filter((word) => !isCapitalised(word)).length >= 2
  return isProse && new Set(gained).size >= minFailures && lost * 5 <= gained.length && stillWrong * 3 <= gained.length
    ? gained.length - lost
    : 0
}

function languageOf(words: JudgedWord[], text: string, declared: string, spellers: Spellers): string | undefined {
  const spell = (list: JudgedWord[]): string[] => list.map(({start, end}) => asSpelled(text.slice(start, end)))
  const failing = words.filter(({isWrong}) => isWrong)
  if (failing.length < minFailures || failing.length < words.length * minFailingShare) return undefined
  const [wrong, right] = [spell(failing), spell(words.filter(({isWrong}) => !isWrong))]
  if (wrong.every(isCapitalised)) return undefined
  const [best] = spellers
    .languages()
    .filter((tag) => primaryLanguage(tag) !== primaryLanguage(declared))
    .map((tag) => ({tag, score: passesIn(tag, wrong, right, spellers)}))
    .sort((a, b) => b.score - a.score)
  return best?.score ? best.tag : undefined
}

function sentencesOf(words: JudgedWord[], text: string): JudgedWord[][] {
  const sentences: JudgedWord[][] = []
  for (const [index, word] of words.entries()) {
    const isFirst = index === 0 || /[.!?:…][\s"”»)]|["“”„«»()—]/.test(text.slice(words[index - 1]!.end, word.start))
    if (isFirst) sentences.push([])
    sentences.at(-1)!.push(word)
  }
  return sentences
}

/** The stretches of a run that fail in its language and pass in another: the whole run, or else sentences and quotations. */
export function findPassages(words: JudgedWord[], text: string, declared: string, spellers: Spellers): Passage[] {
  const spanOf = (list: JudgedWord[]): Span => ({start: list[0]!.start, end: list.at(-1)!.end})
  const whole = languageOf(words, text, declared, spellers)
  if (whole) return [{...spanOf(words), tag: whole}]

  const passages: Passage[] = []
  let open: Passage | undefined
  for (const sentence of sentencesOf(words, text)) {
    const tag = languageOf(sentence, text, declared, spellers)
    if (tag && open?.tag === tag) open.end = spanOf(sentence).end
    else {
      open = tag ? {...spanOf(sentence), tag} : undefined
      if (open) passages.push(open)
    }
  }
  return passages
}
