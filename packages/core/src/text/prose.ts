import {withMiddleDots} from '../languages/clitics.ts'
import type {Spellers} from '../languages/dictionaries/speller.ts'
import type {Profile} from '../languages/profiles/profile.ts'
import {foreignScriptOf} from '../languages/scripts.ts'
import type {Rejection} from '../types/observation.ts'
import type {Block, Run} from './block.ts'
import {isLabel} from './copies.ts'
import {type PassageSpan, passagesIn} from './passages.ts'
import {TextRun} from './text-run.ts'
import {isLetterByLetter} from './verdicts/judge-token.ts'
import type {WordJudge} from './verdicts/judge-word.ts'
import {RunWords, type WrongSpan} from './verdicts/run-words.ts'
import type {Tally} from './verdicts/tally.ts'
import {splitWords} from './words/split-words.ts'

export interface ProseTools {
  judge: WordJudge
  spellers: Spellers
  tally: Tally
  /** The checks that go by a word's sentence apply. */
  checksContext: boolean
}

/** A run in a language that has a dictionary, with its words found, judged and counted. */
export class Prose extends TextRun {
  readonly profile: Profile
  readonly words: RunWords
  /** The start and the end of each token, in turn. */
  readonly tokens: number[]
  readonly passages: PassageSpan[]
  readonly checksContext: boolean
  /** Context checks are on, and the run is not wholly foreign. */
  readonly checksSentences: boolean

  constructor(block: Block, run: Run, {judge, spellers, tally, checksContext}: ProseTools) {
    const {language, innerMarks} = judge.profile
    super(block, {...run, text: withMiddleDots(run.text, language)})
    const {lang, text} = this
    const words = new RunWords(text, run.joints, judge, tally.of(lang), !isLabel(block))
    // The marks that belong to a word stand as accents, so that they do not end it.
    splitWords(innerMarks ? text.replace(innerMarks, '\u0301') : text, foreignScriptOf(lang), words, run.joints)
    tally.addUnchecked({reason: 'other-script', lang}, words.foreignWords)
    tally.addUnchecked({reason: 'upper-case'}, words.upperCaseWords)
    if (checksContext) for (const {start, end} of words.names) tally.names.push(text.slice(start, end))
    this.profile = judge.profile
    this.words = words
    this.tokens = words.tokens
    this.passages = passagesIn(words, lang, spellers)
    this.checksContext = checksContext
    const [first] = this.passages
    this.checksSentences =
      checksContext && !(first && first.start === this.tokens[0] && first.end === this.tokens.at(-1))
  }

  readonly has = (word: string): boolean => this.words.judge.has(word)

  /** Whether a stretch is all that its element holds, as a variable or a term in italics is. */
  readonly isAlone = (start: number, end: number): boolean => {
    const {isOnlyChild, value} = this.segmentAt(start)
    return isOnlyChild === true && value.trim().length === end - start
  }

  rejectionAt(span: WrongSpan): Rejection {
    // A component cuts a word into its letters, so the source has that word whole.
    const isSplit = (this.isSplit(span) && !isLetterByLetter(span, this.words)) || undefined
    return {type: 'rejection', ...this.wordUseAt(span), isSplit, reading: span.reading}
  }
}
