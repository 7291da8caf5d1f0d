import {lowerCase} from '../../languages/casing.ts'
import {splitClitics} from '../../languages/clitics.ts'
import {frequenciesOf, functionWordsOf} from '../../languages/dictionaries/common-words.ts'
import type {Spellers} from '../../languages/dictionaries/speller.ts'
import {trieOf} from '../../languages/dictionaries/word-trie.ts'
import {profileOf} from '../../languages/profiles/index.ts'
import {foreignScriptOf} from '../../languages/scripts.ts'
import {primaryLanguage} from '../../languages/tags/match.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {asSpelled, isCapitalised} from '../../support/letters.ts'
import {remembered} from '../../support/remembered.ts'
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

const keysIn = lazyByKey((language: string) =>
  remembered((word) => lowerCase(splitClitics(word, language).core, language))
)

/** Lists of common words are small and dictionaries are not, so the lists decide which dictionaries are tried. 0 rules one out. */
function commonWordsIn(language: string, wrong: string[], right: string[]): number {
  const keyOf = keysIn(language)
  if (!profileOf(language).isBorrowedFrom) {
    const functionWords = functionWordsOf(language)
    if (functionWords.size === 0) return 1
    if (![...wrong, ...right].some((word) => word.length > 1 && functionWords.has(keyOf(word)))) return 0
  }
  const common = wrong.filter((word) => frequenciesOf(language).has(keyOf(word)))
  // Every list has most strings of two letters, and many of three.
  const isTelling =
    new Set(common).size >= 2 &&
    common.length >= wrong.length * 0.4 &&
    common.some((word) => word.length > 3 && !isCapitalised(word))
  return isTelling ? common.length : 0
}

const wordsOfTrie = lazyByKey((language: string) => {
  const trie = trieOf(language)!
  const isListed = (form: string): boolean => trie.has(form) || (form.length > 3 && frequenciesOf(language).has(form))
  const isWord: (word: string) => boolean = remembered((word) => {
    const {core} = splitClitics(word, language)
    return (
      isListed(core) ||
      isListed(lowerCase(core, language)) ||
      trie.piecesOf(core) !== undefined ||
      (core.includes('-') && core.split('-').every(isWord))
    )
  })
  return isWord
})

/** A trie is exact enough to tell one language from another, and spares loading the dictionary. */
export function isWordOf(tag: string, word: string, spellers: Spellers): boolean {
  const speller = spellers.forTag(tag)
  return speller?.hasTrie ? wordsOfTrie(speller.language)(word) : (speller?.accepts(word) ?? false)
}

function passesIn(tag: string, wrong: string[], right: string[], spellers: Spellers): number {
  // Some dictionaries pass any word of another script.
  const foreignScript = foreignScriptOf(tag)
  if (foreignScript && wrong.some((word) => foreignScript.replace(word, () => '') === '')) return 0
  const passes = (word: string): boolean => isWordOf(tag, word, spellers)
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
  let best: {tag?: string; score: number} = {score: 0}
  let mostCommon = 0
  for (const tag of spellers.languages()) {
    const language = primaryLanguage(tag)
    const common = language === primaryLanguage(declared) ? 0 : commonWordsIn(language, wrong, right)
    // Every list has some of another language's words, so one that has fewer than an earlier list is no rival.
    if (common === 0 || (common < mostCommon && functionWordsOf(language).size > 0)) continue
    mostCommon = Math.max(mostCommon, common)
    const score = passesIn(tag, wrong, right, spellers)
    if (score > best.score) best = {tag, score}
    if (score >= wrong.length * 0.8) break
  }
  return best.tag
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
