import {basesBy, wordSet} from './notation.ts'
import type {Ending, Profile} from './profile.ts'

const suffixes: Ending[] = [
  [/mente$/, '', 'e'],
  [/a(?:bil[ei]|bilità|tor[ei]|tric[ei]|zion[ei]|ment[io]|ggi?o?)$/, 'are'],
  [/(?:issim|ett|in|on|izzat|ist|ism)[aeio]$|ità$|izzare$/, 'o', 'a', 'e'],
  // Pronouns on an infinitive, and on a gerund or a command.
  [/(?<=[aei]r)(?:[cmstv]i|gli|ne|(?:[cmstv]e|glie)?(?:l[aeio]|ne))$/, 'e'],
  [/(?<=ndo|[aei]te|iamo)(?:[cmstv]i|gli|(?:[cmstv]e|glie)?(?:l[aeio]|ne))$/, '']
]

export const profile: Profile = {
  language: 'it',
  trie: {package: '@cspell/dict-it-it', file: 'dict/it-it.trie'},
  packages: {it: 'dictionary-it'},
  elision: /^(?:[cdlmnstv]|un|gl|(?:a|da|de|ne|su|co|que|be)ll|quest|nessun|ciascun|tutt|senz|sant|anch)'(?=.)/i,
  prefixes: wordSet('contro im in ri s sopra sotto sovra stra'),
  derivedFrom: (word) => basesBy(suffixes, word),
  borrowedFrom: (word) => basesBy([[/(?:(.)\1)?(?:izz)?(?:are|at[aeio]|ando|abil[ei]|a|ano)$|s$/, '$1', '$1e']], word),
  inflections: [
    [/(?<=[cg])hi$/, 'o', 'a'],
    [/(?<=[cg])he$/, 'a'],
    [/i$/, 'o', 'e', 'a', 'io'],
    [/e$/, 'a']
  ]
}
