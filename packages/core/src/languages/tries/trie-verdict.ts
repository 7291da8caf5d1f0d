import {isCapitalised, isUpperCase} from '../../support/letters.ts'
import {capitalise, lowerCase, upperCase} from '../casing.ts'
import type {Profile} from '../profiles/profile.ts'
import {piecesSpellMisspelling} from '../vocabularies/misspellings.ts'
import {trieOf} from './word-trie.ts'

const maxLength = 60

/** The ways to write a word that is in capitals. Only the trie knows where a name such as GmbH has its own. */
function formsOfUpperCase(word: string, {language, fromUpperCase}: Profile): string[] {
  const lower = lowerCase(word, language)
  const listed = trieOf(language)!.near(lower, 0)
  return [
    ...listed.filter((form) => upperCase(form, language) === word && !isUpperCase(form)),
    ...(fromUpperCase?.(lower) ?? [lower]).map((form) => capitalise(form, language))
  ]
}

/** What a language's trie can say of a word, or `undefined` if the engine must be asked. */
export function verdictOfTrie(word: string, profile: Profile): boolean | undefined {
  const {language, trie: about} = profile
  const trie = trieOf(language)!
  // A word in lower case is right with a capital too.
  if (trie.has(word) || (isCapitalised(word) && trie.has(lowerCase(word[0]!, language) + word.slice(1)))) return true
  if (!about?.hasPieces) return undefined
  if (isUpperCase(word))
    return formsOfUpperCase(word, profile).some((form) => !isUpperCase(form) && verdictOfTrie(form, profile))

  // Such a trie has all of the engine's words and pieces, and Hunspell takes half a millisecond to try every way of
  // cutting a German word. As there, only a noun is made of pieces, and `!` marks the typos that pieces would make.
  const pieces = isCapitalised(word) && word.length <= maxLength && !/-./.test(word) ? trie.piecesOf(word) : undefined
  if (!pieces || trie.has(`!${word}`) || piecesSpellMisspelling(pieces, language)) return false
  const last = pieces.at(-1)!
  // A piece with a linking s needs another after it.
  return !last.endsWith('s') || trie.has(last) || trie.has(capitalise(last, language))
}
