import {isCapitalised, isUpperCase} from '../../support/letters.ts'
import {capitalise, lowerCase} from '../casing.ts'
import type {Profile} from '../profiles/profile.ts'
import {trieOf} from './word-trie.ts'

const maxLength = 60

/** What a language's trie can say of a word, or `undefined` if the engine must be asked. */
export function verdictOfTrie(word: string, {language, trie: about}: Profile): boolean | undefined {
  const trie = trieOf(language)!
  // A word in lower case is right with a capital too.
  const forms = isCapitalised(word) ? [word, lowerCase(word[0]!, language) + word.slice(1)] : [word]
  if (forms.some((form) => trie.has(form))) return true
  if (!about?.hasPieces || isUpperCase(word)) return undefined

  // Such a trie has all of the engine's words and pieces, and Hunspell takes half a millisecond to try every way of
  // cutting a German word. As there, only a noun is made of pieces, and `!` marks the typos that pieces would make.
  const last =
    isCapitalised(word) && word.length <= maxLength && !/-./.test(word) ? trie.piecesOf(word)?.at(-1) : undefined
  if (last === undefined || trie.has(`!${word}`)) return false
  // A piece with a linking s needs another after it.
  return !last.endsWith('s') || trie.has(last) || trie.has(capitalise(last, language))
}
