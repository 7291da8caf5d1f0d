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
  finalAccents: {
    of: {a: 'à', e: 'èé', i: 'ì', o: 'ò', u: 'ù'},
    shortened: wordSet('po mo be to da di fa sta va ca de ne co fra')
  },
  // Adjectives and adverbs are doubled for emphasis, so only the small words that cannot be are slips.
  rightlyDoubled:
    /(?<!\p{L})(?!(?:il|lo|la|le|gli|un|una|uno|di|da|in|con|su|per|tra|che|non|e|è|a|si|del|dei|della|delle|dello|degli|al|alla|nel|nella|sul|dal|sono|essere|viene|può|questo|questa) )\S+ \S+$/u,
  confusions: [
    {word: 'e', meant: 'è', before: 'non|ciò', after: 'possibile|necessario|stato|stata|un|una|più'},
    {word: 'pò', meant: "po'", before: 'un'},
    {word: "qual'è", meant: 'qual è'},
    {word: "un'altro", meant: 'un altro'},
    {word: 'a', meant: 'ha', before: 'non', after: 'bisogno|senso|effetto'},
    {word: 'anno', meant: 'hanno', before: 'non|che', after: 'bisogno|un|una'}
  ],
  capitalMonths:
    /\b(?:\d\d?|mese di)\s+(Gennaio|Febbraio|Marzo|Aprile|Maggio|Giugno|Luglio|Agosto|Settembre|Ottobre|Novembre|Dicembre)(?![\p{L}-])/gu,
  namedDates: /(?:(?:via|viale|piazza|corso|largo) \S+ \S+|25 Aprile|\b1 Maggio|\b2 Giugno)$/i,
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
