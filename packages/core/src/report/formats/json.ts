import type {Reporter} from './entries.ts'
import {unicodeEscape} from './terminal.ts'

/** JSON that is also safe in a terminal or a CI log. It parses to the same value. */
export function toJson(value: unknown): string {
  return `${JSON.stringify(value).replace(/[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#(?:vso)?\[)/g, unicodeEscape)}\n`
}

export const jsonReport: Reporter = (report, {addSources}) => {
  addSources(report.findings)
  return toJson(report)
}
