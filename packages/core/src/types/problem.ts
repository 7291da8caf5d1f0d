import type {FoundPage} from '../documents/find-pages.ts'
import type {Rule} from './report.ts'
import type {Rejection} from './scan.ts'

/** What triage makes of a rejection. */
export interface Decision {
  rule: Rule
  suggestions: string[]
  /** The sort of slip that a typo is. */
  kind?: string
  /** Why a typo is one. */
  reason?: string
  /** The replacement, when it is sure. */
  fix?: string
  /** The probability that a typo is one. */
  confidence?: number
}

/** What the site-level stages keep of a page once it is scanned. */
export interface PageRef extends Pick<FoundPage, 'kind' | 'family'> {
  /** As reports show it. */
  file: string
  /** Its path within the site. */
  path: string
  /** It was not asked for, and is read only for what it says about the site's words. */
  isBackground?: boolean
  /** The source file that the host named, as an absolute path. */
  source?: string
}

/** A rejection that has been ruled on, with its page. */
export interface Ruling extends Decision {
  page: PageRef
  rejection: Rejection
}
