import type {Document} from '../documents/document.ts'
import type {LineColumn} from '../support/line-index.ts'
import type {Severity} from './kinds.ts'
import type {Observation} from './observation.ts'
import type {Finding, Notice} from './report.ts'

type FindingFlag = 'isUntranslated' | 'isFallback' | 'isFatal' | 'isHabit'

/** An observation, and the document that shows it. */
export interface Observed<Shown extends Observation = Observation> {
  readonly document: Document
  readonly observation: Shown
}

/** What a rule makes of an observation. The fields are those of a `Finding`. */
export interface Decision
  extends Readonly<Pick<Finding, 'rule' | 'suggestions' | 'kind' | 'reason' | 'fix' | 'confidence' | FindingFlag>> {
  /** The unweighed rule that decided, and whether it was sure. Only training reads it, and no report has it. */
  readonly basis?: {name: string; isSure: boolean}
}

/** The words on one side of a place, nearest first, in lower case. */
export interface Side {
  words: string[]
  /** Bit n: before word n, the source could have stopped giving text. */
  edges: number
}

/** The text around a word, in a source or on a page. */
export interface Sides {
  left: Side
  right: Side
}

export interface SourcePlace extends LineColumn {
  /** An absolute path. */
  file: string
  start: number
  end: number
  endsAt: LineColumn
  /** The words around it, when it was found by them. */
  sides?: Sides
}

/** An observation with its decision and, once looked for, its source or the installed package that it comes from. */
export interface Problem extends Observed, Decision {
  /** Set once every rule has decided. */
  readonly severity?: Severity
  readonly source?: SourcePlace
  /** The other places that have the same sentence, in that file or in others. */
  readonly otherSources?: SourcePlace[]
  /** The file that it comes from, where only that is sure. An absolute path. */
  readonly sourceFile?: string
  readonly package?: string
}

/** What a rule has to say about a site. */
export interface Decided {
  problems: Problem[]
  notices?: Notice[]
}

export function observationsOf<Type extends Observation['type']>(
  all: readonly Observed[],
  type: Type
): Observed<Extract<Observation, {type: Type}>>[] {
  return all.filter((each): each is Observed<Extract<Observation, {type: Type}>> => each.observation.type === type)
}
