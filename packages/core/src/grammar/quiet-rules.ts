// Which of LanguageTool's rules are about grammar. `issueType` alone cannot tell: German and French agreement are
// `uncategorized`, and many English rules about a wrong word are `misspelling`.
import type {Profile} from '../languages/profiles/profile.ts'
import type {GrammarSettings} from '../options/settings.ts'
import {asSpelled} from '../support/letters.ts'
import type {Match} from './types.ts'

const otherTypes = /^(?:style|typographical|whitespace|register|locale-violation|formatting|characters)$/

/** Style, typography, punctuation and the spelling of names, in each language's words for them. */
const otherCategories =
  /STYLE|TYPOGRAPH|P[OU]NCTUATION|KOMMASETZUNG|CIARKY|REDUND|PLAIN_ENGLISH|COLLOQUIAL|WIKIPEDIA|REGIONALISM|_ENGLISH$|PROPER_NOUNS|MARQUES|BRANDS|EIGENNAMEN|MULTITOKEN_SPELLING/

/** German's many rules that end in `_SPELLING_RULE` are no spellers. They find errors made of right words: "hin und wider". */
const spellingRule = /^(?:MORFOLOGIK_|HUNSPELL_|FR_SPELLING_RULE$)|_SPELLER_RULE$/

/** Their result would depend on which other paragraphs a request holds. */
const acrossParagraphs = /^REP_|_COHERENCY$|REPEAT_BEGINNING|^(?:DE_DU_UPPER_LOWER|EVIDENT|IGNORE_PROPER_NOUNS)$/

/**
 * A date's weekday is judged by this year's calendar, and a version number as a word. Doubled words have a rule of our own,
 * and "crowd sourcing" or "cliche" is a matter of spelling.
 */
const noisyEverywhere =
  /^(?:SEMANTICS|NUMBERS_IN_WORDS|UPPERCASE_SENTENCE_START)$|_(?:CURRENTYEAR|COMPOUNDS)$|^EN_(?:COMPOUNDS|DIACRITICS)|^(?:ENGLISH|FRENCH|GERMAN|ITALIAN|SPANISH)_WORD_REPEAT_RULE$/

/** Finding suggestions for a misspelling is the slowest thing that a server does, and its match can hide another. */
const spellers = `
  AUSTRIAN_GERMAN_SPELLER_RULE FR_SPELLING_RULE GERMAN_SPELLER_RULE HUNSPELL_RULE HUNSPELL_RULE_AR SWISS_GERMAN_SPELLER_RULE
  ${'AST BE_BY BR_FR CA_ES CRH_UA EL_GR EN_AU EN_CA EN_GB EN_NZ EN_US EN_ZA ES GA_IE IT_IT NL_NL PL_PL PT PT_BR PT_PT RO_RO RU_RU SK_SK SL_SI TL UK_UA'.replace(/\S+/g, 'MORFOLOGIK_RULE_$&')}`
  .trim()
  .split(/\s+/)

const largestOtherCategories =
  'STYLE TYPOGRAPHY PUNCTUATION REDUNDANCY PLAIN_ENGLISH PROPER_NOUNS MULTITOKEN_SPELLING SEMANTICS'

/** The fields of a request that spare the server the rules which we would leave out, and turn on those that the user names. */
export function ruleFields(
  {enable}: GrammarSettings,
  {noisyGrammarRules = new Set(), hasTextLevelGrammar}: Profile
): Record<string, string> {
  // An id may name a rule or a category, and any of those that are left out may be in it.
  if (enable.length > 0)
    return {
      disabledRules: spellers.filter((id) => !enable.includes(id)).join(),
      enabledRules: enable.join(),
      enabledCategories: enable.join()
    }
  return {
    disabledRules: [...spellers, ...noisyGrammarRules].join(),
    disabledCategories: largestOtherCategories.replaceAll(' ', ','),
    ...(!hasTextLevelGrammar && {mode: 'allButTextLevelOnly'})
  }
}

/** Typography and commas are filed all over, as `FRENCH_WHITESPACE` is under `MISC`. Their suggestions change no word. */
function isAboutMarks(written: string, suggestion: string, {hyphenatesFreely}: Profile): boolean {
  const [from, to] = [asSpelled(written), asSpelled(suggestion)]
  const wordsOf = (text: string): string => String(text.match(/[\p{L}\p{M}]+(?:['-][\p{L}\p{M}]+)*'?|\d/gu))
  const isAboutHyphen = (from + to).includes('-') && from.replace(/[ -]/g, '') === to.replace(/[ -]/g, '')
  return wordsOf(from) === wordsOf(to) || (isAboutHyphen && hyphenatesFreely === true)
}

/** Whether a match on some text is one to report. What the user says of a rule wins over what they say of its category. */
export function isWanted(match: Match, written: string, profile: Profile, {enable, disable}: GrammarSettings): boolean {
  const {id, category, issueType, suggestions} = match
  const isNeverImplied = spellingRule.test(id) || acrossParagraphs.test(id)
  for (const name of [id, category]) {
    if (disable.includes(name)) return false
    if (enable.includes(name)) return name === id || !isNeverImplied
  }
  return !(
    isNeverImplied ||
    otherTypes.test(issueType) ||
    otherCategories.test(category) ||
    [id, category].some((name) => noisyEverywhere.test(name) || profile.noisyGrammarRules?.has(name)) ||
    (suggestions.length > 0 && isAboutMarks(written, suggestions[0]!, profile))
  )
}
