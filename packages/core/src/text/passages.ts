import {lowerCase} from '../languages/casing.ts'
import {splitClitics} from '../languages/clitics.ts'
import type {Spellers} from '../languages/dictionaries/speller.ts'
import {profileOf} from '../languages/profiles/index.ts'
import {foreignScriptOf} from '../languages/scripts.ts'
import {trieOf} from '../languages/tries/word-trie.ts'
import {commonWordsOf, functionWordsOf} from '../languages/vocabularies/common-words.ts'
import {lazyByKey} from '../support/lazy.ts'
import {asSpelled, isCapitalised} from '../support/letters.ts'
import {remembered} from '../support/remembered.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Span} from './block.ts'
import type {RunWords} from './verdicts/run-words.ts'

/** A checked word of a run. */
interface JudgedWord extends Span {
  isWrong: boolean
}

export interface PassageSpan extends Span {
  /** The language in which it passes. */
  tag: string
}

/** The fewest failing words that make a passage. */
export const minFailures = 3
const minFailingShare = 0.3

/** What is known of a word in a language that a passage might be in. They are bits, since each word's are remembered. */
const [isFunctionWord, isCommon] = [1, 2]

const standingIn = lazyByKey((language: string) =>
  remembered((word): number => {
    const key = lowerCase(splitClitics(word, language).core, language)
    return (
      (word.length > 1 && functionWordsOf(language).has(key) ? isFunctionWord : 0) |
      (commonWordsOf(language).has(key) ? isCommon : 0)
    )
  })
)

/** Lists of common words are small and dictionaries are not, so the lists decide which dictionaries are tried. 0 rules one out. */
function commonWordsIn(language: string, wrong: string[], right: string[]): number {
  const standingOf = standingIn(language)
  if (!profileOf(language).isBorrowedFrom) {
    if (functionWordsOf(language).size === 0) return 1
    const isOfGrammar = (word: string): number => standingOf(word) & isFunctionWord
    if (!wrong.some(isOfGrammar) && !right.some(isOfGrammar)) return 0
  }
  const common = wrong.filter((word) => standingOf(word) & isCommon)
  // Every list has most strings of two letters, and many of three.
  const isTelling =
    common.length >= wrong.length * 0.4 &&
    new Set(common).size >= 2 &&
    common.some((word) => word.length > 3 && !isCapitalised(word))
  return isTelling ? common.length : 0
}

const wordsOfTrie = lazyByKey((language: string) => {
  const trie = trieOf(language)!
  const isListed = (form: string): boolean => trie.has(form) || (form.length > 3 && commonWordsOf(language).has(form))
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

/** Tells the words of a language. A trie is exact enough to tell one from another, and spares loading the dictionary. */
export function wordTestOf(tag: string, spellers: Spellers): (word: string) => boolean {
  const speller = spellers.forTag(tag)
  return speller?.hasTrie ? wordsOfTrie(speller.language) : (speller?.accepts ?? (() => false))
}

function passesIn(tag: string, wrong: string[], right: string[], spellers: Spellers): number {
  // Some dictionaries pass any word of another script.
  const foreignScript = foreignScriptOf(tag)
  if (foreignScript && ` ${foreignScript.replace(wrong.join(' '), () => '')} `.includes('  ')) return 0
  const passes = wordTestOf(tag, spellers)
  const gained = wrong.filter(passes)
  // Names pass in many languages, so they alone prove nothing.
  const gainedInProse = countInProse(gained)
  const stillWrong = countInProse(wrong) - gainedInProse
  if (gainedInProse < 2 || stillWrong * 3 > gained.length || new Set(gained).size < minFailures) return 0
  const lost = right.filter((word) => !isCapitalised(word) && !passes(word)).length
  return lost * 5 <= gained.length ? gained.length - lost : 0
}

function countInProse(words: string[]): number {
  return words.length - words.filter(isCapitalised).length
}

function languageOf(words: JudgedWord[], text: string, declared: string, spellers: Spellers): string | undefined {
  const failures = words.reduce((sum, {isWrong}) => sum + Number(isWrong), 0)
  if (failures < minFailures || failures < words.length * minFailingShare) return undefined
  const wrong: string[] = []
  const right: string[] = []
  for (const {start, end, isWrong} of words) (isWrong ? wrong : right).push(asSpelled(text.slice(start, end)))
  if (new Set(wrong).size < minFailures || countInProse(wrong) < 2) return undefined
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
  let previousEnd = -1
  for (const word of words) {
    const isFirst =
      previousEnd === -1 ||
      ((text.charCodeAt(word.start - 1) !== 32 || word.start > previousEnd + 1) &&
        /[.!?:…][\s"”»)]|["“”„«»()—]/.test(text.slice(previousEnd, word.start)))
    if (isFirst) sentences.push([word])
    else sentences[sentences.length - 1]!.push(word)
    previousEnd = word.end
  }
  return sentences
}

/** The fewest failing words that make a label untranslated. */
const minLabelFailures = 2
const maxLabelWords = 5

/** "Read more": a few common words of a language that others borrow from. A loan such as "Pull request" has no function word. */
function asLabel(words: JudgedWord[], text: string, declared: string, spellers: Spellers): PassageSpan[] {
  const written = words.map(({start, end}) => asSpelled(text.slice(start, end)))
  const tag = spellers.languages()[0]!
  const standings = written.map(standingIn(tag))
  const isLabel =
    profileOf(tag).isBorrowedFrom &&
    tag !== primaryLanguage(declared) &&
    !written.every(isCapitalised) &&
    standings.every((standing) => standing !== 0) &&
    standings.some((standing) => standing & isFunctionWord) &&
    words.filter(({isWrong}) => isWrong).length * 2 > words.length
  return isLabel ? [{start: words[0]!.start, end: words.at(-1)!.end, tag}] : []
}

/** The stretches of a run that fail in its language and pass in another: the whole run, or else sentences and quotations. */
export function findPassages(words: JudgedWord[], text: string, declared: string, spellers: Spellers): PassageSpan[] {
  const spanOf = (list: JudgedWord[]): Span => ({start: list[0]!.start, end: list.at(-1)!.end})
  const whole = languageOf(words, text, declared, spellers)
  if (whole) return [{...spanOf(words), tag: whole}]

  const passages: PassageSpan[] = []
  let open: PassageSpan | undefined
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

/** The words that were checked, which are only worth listing once several have failed. */
function judgedWords({text, tokens, wrong, judge}: RunWords): JudgedWord[] {
  const words: JudgedWord[] = []
  for (let at = 0, next = 0; at < tokens.length; at += 2) {
    const [start, end] = [tokens[at]!, tokens[at + 1]!]
    while (next < wrong.length && wrong[next]!.end <= start) next++
    const isWrong = next < wrong.length && wrong[next]!.start < end
    if (isWrong || end - start === 1 || !judge.isExempt(text.slice(start, end))) words.push({start, end, isWrong})
  }
  return words
}

/** The sentences of a run that are in another language, or the whole run if it is such a label. */
export function passagesIn(words: RunWords, lang: string, spellers: Spellers): PassageSpan[] {
  const {wrong, tokens, text} = words
  const found = wrong.length < minFailures ? [] : findPassages(judgedWords(words), text, lang, spellers)
  const mayBeLabel = found.length === 0 && wrong.length >= minLabelFailures && tokens.length <= 2 * maxLabelWords
  return mayBeLabel ? asLabel(judgedWords(words), text, lang, spellers) : found
}
