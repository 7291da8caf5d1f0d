import {basesBy, wordSet} from './notation.ts'
import type {Ending, Profile} from './profile.ts'

/** The feminine endings that follow a full stop or hyphen in inclusive writing. */
const endings = '(?:e|[lnst]e|[vf]e|t?rice|euse|ère|ière|eure)'

const suffixes: Ending[] = [
  [/(?:able|abilité|age|ation|ateur|atrice|eur|euse|ant|ante|ement)s?$/, 'er'],
  [/(?:is(?:er?|ée?|ent|ant|ation|able|eur)|isme|iste|ité|ique|esque)s?$/, '', 'e'],
  [/(?<=[ei])ment$/, '']
]

/** What a word in the spelling of 1990 may have been before: `coût` for `cout`, `événement` for `évènement`. */
function classicSpellings(word: string): string[] {
  const marked: Record<string, string> = {i: 'î', u: 'û', è: 'é'}
  return [...word.matchAll(/[iuè]/g)].map(
    ({0: letter, index}) => word.slice(0, index) + marked[letter] + word.slice(index + 1)
  )
}

export const profile: Profile = {
  language: 'fr',
  trie: {package: '@cspell/dict-fr-reforme', file: 'fr-reforme1990.trie.gz', isRight: true},
  packages: {fr: 'dictionary-fr'},
  elision: /^(?:[cdjlmnst]|qu|jusqu|lorsqu|puisqu|quoiqu)'(?=.)/i,
  keyboard: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
  inclusive: {
    marks: new RegExp(
      `(?<=\\p{L})(?:[⋅•∙‧・·](?=\\p{Ll}{1,7}(?!\\p{L}))|/(?=(?:eur|euse|t?rice)s?(?!\\p{L}))|[.-](?=${endings}(?:[.-]?s)?(?![\\p{L}\\d]|[.-]\\p{L}{2}))|(?<=\\p{L}[.-]${endings})[.-](?=s(?!\\p{L})))`,
      'gu'
    )
  },
  // Any noun in -eur may have a feminine in -eure.
  isRegular: ({word, has}) => basesBy([[/(?<=.{4}eur)es?$/, '']], word).some(has),
  usualSpellingsOf: classicSpellings,
  prefixes: wordSet('contre dé dés entre im in mal mé méta pré r ré sous sur télé éco'),
  derivedFrom: (word) => basesBy(suffixes, word),
  borrowedFrom: (word) =>
    basesBy([[/(?:(.)\1)?(?:ée?s?|e[rsz]?|ent|ons|ant|ait|ables?|ages?|eurs?|euses?|s)$/, '$1', '$1e']], word),
  inflections: [
    [/(?<![sxz])s$|(?<=[ae]u)x$/, ''],
    [/aux$/, 'al']
  ]
}
