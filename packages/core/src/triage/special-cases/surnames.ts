// A surname can be any slip from any word, and the text beside it shows what it is: Dr. Wich, Teh et al.
import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {WordUse} from '../../types/observation.ts'
import type {RejectedWord} from '../rejected-words.ts'

const shortTitles = 'Mrs?|Ms|Mx|Dra?|Drs|Prof|Rev|Sgt|Capt|Mmes?|Mlle|Sra?|Srta|Dott|Dott.ssa|Sig|Ing|Hr|Fr|Dhr|Mevr'
const titles = 'Professor|Professeur|Profesora?|Doctor|Miss|Sir|Herrn?|Frau|Monsieur|Madame|Señora?|Signora?'
const afterTitle = new RegExp(`(?<!\\p{L})(?:(?:${shortTitles})\\.?|[dD]r\\.|[pP]rof\\.|${titles}) $`, 'u')
/** The word before the initials, if there is one, is the group. */
const afterInitials = /(?:^|[,;:(&] ?|(\p{L}+)\.? )(?:\p{Lu}\.[ -]?)+ $/u
/** As references have it: Teh et al., Teh, Y. W., Teh (2006), Teh & Jordan, 2006. */
const beforeReference =
  /^(?:,? et\.? al(?!\p{L})|, \p{Lu}\.(?!\p{Ll})|(?: (?:&|\p{Ll}{1,3}) \p{Lu}\p{L}+)?(?: \(\d{4}[a-z]?\)|, \d{4}[a-z]?[);]))/u

function isUsedAsSurname({before, after}: WordUse, language: string): boolean {
  const [initials, lead] = afterInitials.exec(before.slice(-40)) ?? []
  // In "vitamin C. Tomorow", the capital ends a sentence.
  const hasInitials = initials !== undefined && (!lead || isCapitalised(lead) || functionWordsOf(language).has(lead))
  return hasInitials || afterTitle.test(before.slice(-20)) || beforeReference.test(after)
}

/** One such use is enough, since a name that has been introduced is then used bare. */
export function isSurname({word, rejections}: RejectedWord, language: string): boolean {
  return isCapitalised(word) && rejections.some((use) => isUsedAsSurname(use, language))
}
