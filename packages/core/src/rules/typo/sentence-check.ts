import type {Span} from '../../text/block.ts'
import type {Prose} from '../../text/prose.ts'
import type {TypoKind} from '../../types/kinds.ts'
import type {Correction} from '../corrections.ts'
import type {RuleCase} from '../rule.ts'

export interface TypoCorrection extends Correction {
  /** The replacement can be written unread. */
  isSure: boolean
  /** Only where it is not the check's own. */
  kind?: TypoKind
  /** A wrong word beside it that was hidden in a longer token, as `sucess` is in `sucess.Everyone`. */
  rejected?: Span
}

/** Finds one sort of typo that only its sentence shows. */
export interface SentenceCheck extends RuleCase {
  kind: TypoKind
  /** Another kind that some of its corrections have. */
  alsoGives?: TypoKind
  find(prose: Prose): TypoCorrection[]
}
