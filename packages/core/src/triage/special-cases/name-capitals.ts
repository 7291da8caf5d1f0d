import type {Spellers} from '../../languages/dictionaries/speller.ts'
import type {WordLists} from '../../languages/lists/word-lists.ts'
import {properNames} from '../../languages/vocabularies/names-and-terms.ts'
import {wellKnownCompanies, wellKnownProducts, withInnerCapital} from '../../languages/vocabularies/well-known-names.ts'
import {lazyByKey} from '../../support/lazy.ts'
import type {Memo} from '../../support/memo.ts'
import type {WordUse} from '../../types/observation.ts'
import type {Decision} from '../../types/problem.ts'
import {byRule} from '../by-rule.ts'
import type {SiteVocabulary} from '../site-vocabulary.ts'
import {isInCall, isQuoted} from '../usage.ts'

/** Family names vary, and these brands have given up their inner capital. */
const eitherWay = /^(?:(?:Mc|Mac|D[aeiu]|He)\p{Lu}|MasterCard|MySpace|ThyssenKrupp|ConAgra|SanDisk)/u

function isMention(use: WordUse): boolean {
  return isQuoted(use) || isInCall(use)
}

/** "Github": decides on a word that is a listed or well-known name, but for its capitals. */
export function capitalsJudge(tools: {
  lists: WordLists
  spellers: Spellers
  vocabulary: SiteVocabulary
  memo: Memo
}): (word: string, uses: WordUse[]) => Decision | undefined {
  const {lists, spellers, vocabulary, memo} = tools
  const listed = lazyByKey((lang: string) => withInnerCapital(lists.forTag(lang).flatMap(({entries}) => entries)))

  /** The name, and whether it is beyond doubt. A list of software terms also has identifiers, which prove nothing. */
  const wellKnown = (word: string): string[] =>
    memo('capitals')(word, () => {
      const key = word.toLowerCase()
      const name = wellKnownCompanies().get(key) ?? wellKnownProducts().get(key)
      const english = name && spellers.forTag('en')
      if (!english || eitherWay.test(name) || english.accepts(word) || properNames().has(key)) return []
      return english.accepts(name) || wellKnownCompanies().has(key) ? [name, 'sure'] : [name]
    })

  return (word, uses) => {
    if (!/^\p{Lu}.*\p{Ll}/u.test(word) || uses.every(isMention)) return undefined
    const key = word.toLowerCase()
    const own = listed(uses[0]!.lang).get(key)
    const [name, isSure] = own ? [own, true] : /^\p{Lu}\p{Ll}{4,}$/u.test(word) ? wellKnown(word) : []
    if (!name || name === word || !(isSure || vocabulary.names.has(name))) return undefined
    return {
      rule: 'typo',
      kind: 'name',
      reason: own ? 'your word list writes it with other capitals' : 'the name is written with other capitals',
      suggestions: [name],
      ...byRule('name-capitals', name, Boolean(isSure) && !uses.some(isMention) && !vocabulary.isInCode(key))
    }
  }
}
