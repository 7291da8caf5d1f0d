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
  // A question within a sentence keeps its accent, and these nouns have both genders.
  rightlyUnusual: /\|qué .*→que$|\|\p{L}+ (?:terminal|componente|mar\b|azúcar|arte)/iu,
  noisyGrammarRules: wordSet(
    'AGREEMENT_POSTPONED_ADJ CAMBIOS_NORMA EN_BASE_A ESTE_ESE_AQUEL_NOTILDE SIGLAS SINGLE_CHARACTER SOLO'
  ),
  trie: {package: '@cspell/dict-es-es', file: 'Spanish.trie.gz'},
  packages: {es: 'dictionary-es'},
  rightlyDoubled:
    /(?<!\p{L})(?:muy|no|sí|ya|ja|je|bla|casi|mucho|bien|poco|tan|nada|como|sobre|para|entre|bajo|era|vino|una|ser|qué|quien|(?:la|letra|eje|vector|variable) [aeoy]) \S+$/u,
  hasAgreement: true,
  confusions: [
    {word: 'mas', meant: 'más', before: 'es|lo|el|la|los|las|mucho|poco|vez|para|aún|son|de|o'},
    {word: 'mas', meant: 'más', after: 'información|detalles|adelante|tarde|fácil|allá'},
    {
      word: 'esta',
      meant: 'está',
      after:
        'disponible(?=[.,]| en| para)|en (?:el|la|un|una|los|las)|bien(?=[.,])|\\S{2,}(?:ando|iendo)|\\S{3,}(?:ado|ido)',
      notBefore: 'de|con|en|a|para|por|como|que|y',
      notAfter: '\\S*(?:cuando|mando|lado)'
    },
    {
      word: 'está',
      meant: 'esta',
      before: 'de|en|con|para|por|desde',
      after: '(?:manera|forma|página|sección|guía|función|opción|vez)'
    },
    {word: 'tu', meant: 'tú', after: 'puedes|eres|tienes|quieres|debes|sabes'},
    {word: 'tú', meant: 'tu', before: 'de|en|con|a|para', after: 'propio|propia|sitio|proyecto|cuenta|página'},
    {word: 'él', meant: 'el', after: 'cual|siguiente'},
    {word: 'a', meant: 'ha', after: 'sido|habido|podido|tenido'},
    {word: 'ha', meant: 'a', after: 'través|partir|continuación|menudo|veces'},
    {word: 'haber', meant: 'a ver', before: 'vamos'},
    {word: 'sera', meant: 'será', notBefore: 'la|una'},
    {word: 'pagina', meant: 'página', before: 'la|una|esta|tu|cada', notBefore: '(?:se|que) la'},
    {word: 'numero', meant: 'número', before: 'el|un|este|del|al'},
    {word: 'ultimo', meant: 'último', before: 'el|por|un|este|del|al'},
    {word: 'titulo', meant: 'título', before: 'el|un|este|del|al'},
    {word: 'articulo', meant: 'artículo', before: 'el|un|este|del|al'},
    {word: 'linea', meant: 'línea', before: 'la|una|esta|en|cada'}
  ],
  capitalMonths:
    /(?:\d\d? de|\bmes de|\b(?:en|desde|hasta)(?=\s+\S+ del? \d))\s+(Enero|Febrero|Marzo|Abril|Mayo|Junio|Julio|Agosto|Septiembre|Octubre|Noviembre|Diciembre)(?![\p{L}-])/gu,
  namedDates: /(?:calle|plaza|avenida|av\.|avda\.|paseo|parque|colegio|hospital|estadio|barrio)(?: del?)? \d+ de \S+$/i,
  sounds: [
    [/v/g, 'b'],
    [/g(?=[ei])/g, 'j'],
    [/ll/g, 'i']
  ],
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
