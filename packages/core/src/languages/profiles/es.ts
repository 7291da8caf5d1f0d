import {asVerbWithPronouns} from './es/pronouns.ts'
import {basesBy, wordSet} from './notation.ts'
import type {Ending, Profile} from './profile.ts'

/** The forms that go with `vos`, back to their infinitive. */
const voseo: Ending[] = [
  [/ás?$|(?<=...)a(?:me|te|nos|l[aeo]s?)$/, 'ar'],
  [/és?$|(?<=...)e(?:me|te|nos|l[aeo]s?)$/, 'er'],
  [/ís?$|(?<=...)i(?:me|te|nos|l[aeo]s?)$/, 'ir'],
  [/^[sS]os$/, 'ser']
]

/** What any verb of the first conjugation makes. */
const fromVerbs: Ending[] = [[/(?<=.{4})a(?:dor(?:as?|es)?|bles?|ción|ciones)$/, 'ar']]

const suffixes: Ending[] = [
  [/mente$/, ''],
  [/(?:c?it|ill|ísim)[ao]s?$|(?:ism|ist)[ao]s?$|idad(?:es)?$|iza(?:r|d[ao]s?|ción|n)?$/, '', 'o', 'a', 'e'],
  [/(?:ible|idor|imiento|edor)(?:e?s)?$/, 'er', 'ir'],
  [/(?:amiento|ante|ado|ada)s?$/, 'ar'],
  [/bilidad$/, 'ble']
]

export const profile: Profile = {
  language: 'es',
  trie: {package: '@cspell/dict-es-es', file: 'Spanish.trie.gz'},
  packages: {es: 'dictionary-es'},
  keyboard: ['qwertyuiop', 'asdfghjklñ', 'zxcvbnm'],
  respellings: [
    {tags: /^es-(?:AR|UY|PY|BO|CL|CO|VE|CR|NI|GT|HN|SV|419)\b/, toDictionary: (word) => basesBy(voseo, word)}
  ],
  isRegular({word, has}) {
    const lower = word.toLowerCase()
    return asVerbWithPronouns(lower, has).includes(lower) || basesBy(fromVerbs, lower).some(has)
  },
  repairsOf: asVerbWithPronouns,
  prefixes: wordSet('contra des entre im in pos sobre tele'),
  derivedFrom: (word) => basesBy(suffixes, word),
  borrowedFrom: (word) =>
    basesBy([[/(?:e|iz|)(?:a[nrs]?|ad[ao]s?|ando|ará?n?|ación|ador|arl[ao]s?)$|e?s$/, '', 'e']], word),
  inflections: [
    [/(?<![sx])s$|(?<=[^aeo])es$/, ''],
    [/ces$/, 'z'],
    [/ones$/, 'ón']
  ]
}
