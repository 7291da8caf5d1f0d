import {lowerCase} from '../../languages/casing.ts'
import {splitClitics} from '../../languages/clitics.ts'
import {frequenciesOf, functionWordsOf} from '../../languages/dictionaries/common-words.ts'
import type {Spellers} from '../../languages/dictionaries/speller.ts'
import {profileOf} from '../../languages/profiles/index.ts'
import {foreignScriptOf} from '../../languages/scripts.ts'
import {primaryLanguage} from '../../languages/tags/match.ts'
import {asSpelled, isCapitalised} from '../../support/letters.ts'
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

/** Lists of common words are small and dictionaries are not, so the lists decide which dictionaries are tried. */
function isWorthLoading(language: string, wrong: string[], right: string[]): boolean {
  const keyOf = (word: string): string => lowerCase(splitClitics(word, language).core, language)
  if (!profileOf(language).isBorrowedFrom) {
    const little = functionWordsOf(language)
    if (little.size === 0) return true
    if (![...wrong, ...right].some((word) => word.length > 1 && little.has(keyOf(word)))) return false
  }
  const common = wrong.filter((word) => frequenciesOf(language).has(keyOf(word)))
  // Every list has most strings of two letters, and many of three.
  return (
    new Set(common).size >= 2 &&
    common.length >= wrong.length * 0.4 &&
    common.some((word) => word.length > 3 && !isCapitalised(word))
  )
}

function passesIn(tag: string, wrong: string[], right: string[], spellers: Spellers): number {
  // Some dictionaries pass any word of another script.
  const foreignScript = foreignScriptOf(tag)
  if (foreignScript && wrong.some((word) => word.replace(foreignScript, '') === '')) return 0
  const speller = isWorthLoading(primaryLanguage(tag), wrong, right) && spellers.forTag(tag)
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
  if (new Set(wrong).size < minFailures || wrong.filter((word) => !isCapitalised(word)).length < 2) return undefined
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
