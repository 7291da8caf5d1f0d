import type {Joint} from '../text/block.ts'
import type {WordSink} from '../words/split-words.ts'
import type {Span, TokenContext} from './judge-token.ts'
import {judgeToken} from './judge-token.ts'
import type {WordJudge} from './judge-word.ts'
import type {LanguageTally} from './tally.ts'

/** Takes the words of one run, counts them, and keeps those that fail. */
export class RunWords implements WordSink, TokenContext {
  readonly text: string
  readonly joints: Joint[]
  readonly judge: WordJudge
  readonly wrong: (Span & {reading?: string[]})[] = []
  readonly nonWords: Span[] = []
  /** The start and the end of each token, in turn. */
  readonly tokens: number[] = []
  /** The unchecked words that are shaped like a product's name. */
  readonly names: Span[] = []
  foreignWords = 0
  readonly #counts: LanguageTally

  constructor(text: string, joints: Joint[], judge: WordJudge, counts: LanguageTally) {
    this.text = text
    this.joints = joints
    this.judge = judge
    this.#counts = counts
  }

  onToken(start: number, end: number): void {
    this.tokens.push(start, end)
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

  onExempt(span: Span): void {
    if (/^[A-Za-z]{0,20}(?:[a-z][A-Z]|[A-Z]{2}[a-z]{2})[A-Za-z]{0,20}$/.test(this.text.slice(span.start, span.end)))
      this.names.push(span)
  }

  onWrong(span: Span, reading?: string[]): void {
    this.#counts.words++
    this.wrong.push({...span, reading})
  }
}
