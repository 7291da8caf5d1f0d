import {maxWordLength} from '../../languages/word-shape.ts'
import {addCount} from '../../support/collections.ts'
import {type Joint, jointsWithin, type Span} from '../block.ts'
import type {WordSink} from '../words/split-words.ts'
import {judgeToken, type TokenContext} from './judge-token.ts'
import {isInCapitals, isNameShaped, type Token, type WordJudge} from './judge-word.ts'
import type {LanguageTally} from './tally.ts'

/** A word that failed, and another way to read it across inline tags. */
export interface WrongSpan extends Span {
  reading?: string[]
}

/** A full stop, a hyphen or an apostrophe of any kind. */
function mayBelongToWord(code: number): boolean {
  return code === 39 || code === 45 || code === 46 || (code >= 0x2010 && code <= 0x2019)
}

/** Takes the words of one run, counts them, and keeps those that fail. */
export class RunWords implements WordSink, TokenContext {
  readonly text: string
  readonly joints: Joint[]
  readonly judge: WordJudge
  readonly wrong: WrongSpan[] = []
  readonly nonWords: Span[] = []
  /** The start and the end of each token, in turn. */
  readonly tokens: number[] = []
  /** The unchecked words that are shaped like a product's name. */
  readonly names: Span[] = []
  foreignWords = 0
  upperCaseWords = 0
  readonly #counts: LanguageTally
  /** Its right words count as the site's. Those of a menu do not, or each page would make them seem more common. */
  readonly #isVocabulary: boolean

  constructor(text: string, joints: Joint[], judge: WordJudge, counts: LanguageTally, isVocabulary: boolean) {
    this.text = text
    this.joints = joints
    this.judge = judge
    this.#counts = counts
    this.#isVocabulary = isVocabulary
  }

  onToken(start: number, end: number): void {
    this.tokens.push(start, end)
    if (end - start === 1) return
    if (end - start > maxWordLength) {
      judgeToken(start, end, this)
      return
    }
    const token = this.judge.tokenOf(this.text.slice(start, end))
    const {mark} = token
    if (mark === 'listed') this.#countRight(token)
    else if (mark === 'ofParts' || !this.#standsFree(start, end)) judgeToken(start, end, this)
    else if (mark === 'wrong') this.onWrong({start, end})
    else if (mark === 'regular') this.#counts.words++
    else if (mark === 'upperCase') this.upperCaseWords++
    else if (mark === 'name') this.names.push({start, end})
  }

  onNonWord(start: number, end: number): void {
    this.nonWords.push({start, end})
  }

  onForeignScript(): void {
    this.foreignWords++
  }

  onRight(word: string): void {
    // A word that passed only with its full stop, or in pieces, is no part of the site's vocabulary.
    if (this.judge.has(word)) this.#countRight(this.judge.tokenOf(word))
    else this.#counts.words++
  }

  onExempt(span: Span): void {
    const word = this.text.slice(span.start, span.end)
    if (isNameShaped(word)) this.names.push(span)
    else if (isInCapitals(word)) this.upperCaseWords++
  }

  onWrong({start, end}: Span, reading?: string[]): void {
    this.#counts.words++
    this.wrong.push({start, end, reading})
  }

  #countRight(token: Token): void {
    this.#counts.words++
    if (this.#isVocabulary) addCount(this.#counts.right, token)
  }

  /** Whether nothing in or beside a token has a say in its verdict. */
  #standsFree(start: number, end: number): boolean {
    const {text, joints} = this
    return (
      (start === 0 || !mayBelongToWord(text.charCodeAt(start - 1))) &&
      (end === text.length || !mayBelongToWord(text.charCodeAt(end))) &&
      (joints.length === 0 || jointsWithin(joints, start, end).length === 0)
    )
  }
}
