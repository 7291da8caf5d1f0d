import {lazyByKey} from '../../support/lazy.ts'
import {profileOf, profiles} from '../profiles/index.ts'
import type {CommonWords} from '../profiles/profile.ts'
import {frequenciesOf} from './frequencies.ts'

/** The words that every writer of a language knows, in lower case. Empty if there is no list. */
export const commonWordsOf: (language: string) => CommonWords = lazyByKey(
  (language) => profileOf(language).commonWords?.() ?? frequenciesOf(language).common()
)

/** The articles, pronouns and prepositions without which there is hardly a sentence. Empty if there is no list. */
export const functionWordsOf: (language: string) => ReadonlySet<string> = lazyByKey(
  (language) => profileOf(language).functionWords ?? new Set(frequenciesOf(language).commonest(150))
)

const lenders = profiles.filter(({isBorrowedFrom}) => isBorrowedFrom)

/** Whether a lower-case word is a common one in a language from which others borrow. */
export function isLoanWord(key: string): boolean {
  return lenders.some(({language}) => commonWordsOf(language).has(key))
}
