import {basesBy, wordSet} from './notation.ts'
import type {Ending, Profile} from './profile.ts'

/** The feminine endings that follow a full stop, hyphen or apostrophe in inclusive writing. */
const endings = '(?:e|[lnst]e|[vf]e|(?:t?r)?ice|euse|ère|ière|eure)'

const inclusivePronouns = wordSet('iel iels ielle ielles cellui celleux ceulles elleux toustes')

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
  rightlyDoubled:
    /(?<!\p{L})(?:nous|vous|très|bien|faire|fait|tout|si|non|oui|en|miam|donnant|gagnant|moitié|bla|chou|train|petit|doux|vite|plein|trop|plus|lui|elle|son|est|été|a|ça) \S+$/u,
  hasAgreement: true,
  // The spelling of 1990 has no circumflex on these.
  rightlyUnusual:
    /\|(?:\p{L}*(?:conn|par|pl|n)ai(?:t|tre|tr[aeio]\p{L}*)|\p{L}*(?:chain|train|maitr|boit|cout|gout|brul)\p{L}*)(?!\p{L})/iu,
  noisyGrammarRules: wordSet(`
    ACCORD_DET_ADJ_NEUTRE_NOM ACCORD_EXPRESSION_SANS_COMPLEMENT ACCORD_PLURIEL_ORDINAUX ADJ_GN
    ALTERNATIVE_OU_POSSIBILITE AVERER A_A_ACCENT2 BARBARISME_TU CEST_CE_SONT CONFUSION_DANS_UNE_EXPRESSION
    CONFUSION_FUTUR_CON CONJONCTIONS CONSTRUCTION_DANS_LES_EXPRESSIONS DANS_MAISON DEBUTER_COMMENCER ELISION ET_BIEN
    FAIRE_SENS IL_FAUT IL_Y_A MEDIA MINISTRE_DE MOTS_INCOMP NEGATION_QUE NE_VERBE_RIEN NORD_SUD
    PAS_DE_VERBE_APRES_POSSESSIF_DEMONSTRATIF PAS_D_ELISION PLACE_ADJ POSER_PROBLEME POSTULER_A PREP_VERBECONJUGUE
    P_V_PAS TE_NV2 WRONG_ETRE_VPPA`),
  confusions: [
    {
      word: 'a',
      meant: 'à',
      notBefore: 'il|elle|on|qui|y|en|le|la|les|lui',
      after: "partir d[eu]|travers|cause d[eu]|condition|propos d[eu]|côté d[eu]|jour(?=[.,])|chaque fois|l'aide d[eu]"
    },
    {
      word: 'a',
      meant: 'à',
      before: 'grâce|quant|par rapport|contrairement|mise|mises|mis|mettre|suite|consiste|sert|correspond|conformément',
      notBefore: '(?:la|une|cette|sa|cet?) (?:suite|mise|grâce)',
      notAfter: '\\S+[éui]|été|\\S+ment'
    },
    {word: 'à', meant: 'a', before: "il y|il n'y", notBefore: '-il y'},
    {word: 'à', meant: 'a', after: "été(?! \\d)|eu|pu|besoin d[eu']\\S*"},
    {
      word: 'ou',
      meant: 'où',
      before: 'au cas|dans le cas|dans la mesure|au moment|là',
      after: 'il|elle|on|vous|nous|le|la|les|un|une'
    },
    {word: 'où', meant: 'ou', after: 'non(?=[.,])|pas(?=[.,])|bien|moins(?=[.,])'},
    {word: 'sur', meant: 'sûr', before: 'bien', after: '[,.!](?=\\s|$)'},
    {word: 'peux', meant: 'peut', before: 'il|elle|on|cela|ça'},
    {word: 'peu', meant: 'peut', before: 'il|on|cela', after: 'être|\\S+er'},
    {word: 'peut', meant: 'peu', before: 'un', after: 'plus|moins|de|trop'},
    {
      word: 'ce',
      meant: 'se',
      before: 'il|elle|on|ils|elles|qui',
      notBefore: '(?:est|pour|avec|de|à|chez|sur) (?:elles?|qui)',
      after: 'trouve|trouvent|passe|produit|fait|termine'
    },
    {word: 'son', meant: 'sont', before: 'ils|ne', after: 'pas|des|les'},
    {word: 'on', meant: 'ont', before: 'ils'},
    {word: 'et', meant: 'est', before: 'il', after: 'possible|important|nécessaire|recommandé'}
  ],
  capitalMonths:
    /\b(?:\d\d?|1er|en|mois de|début|fin|depuis)\s+(Janvier|Février|Mars(?<=\d\s+Mars)|Avril|Mai|Juin|Juillet|Août|Septembre|Octobre|Novembre|Décembre)(?![\p{L}-])/gu,
  namedDates:
    /(?:(?:rue|place|avenue|boulevard|quai|square|pont|allée) du \S+ \S+|14 Juillet|11 (?:Nov|Sept)embre|(?:1er|8) Mai(?<!\d\d Mai))$/i,
  sounds: [
    [/e([nm])(?![aeiou])/g, 'a$1'],
    [/e?au/g, 'o'],
    [/[ae]i/g, 'e'],
    [/gu(?=[aeio])/g, 'g'],
    [/e?[stdx]*$|e[rz]$/, '']
  ],
  keyboard: ['azertyuiop', 'qsdfghjklm', 'wxcvbn'],
  inclusive: {
    marks: new RegExp(
      `(?<=\\p{L})(?:[⋅•∙‧・·](?=\\p{Ll}{1,7}(?!\\p{L}))|/(?=(?:eur|euse|t?rice)s?(?!\\p{L}))|(?<=\\p{L}{2})(?<!qu)['’](?=${endings}s?(?!\\p{L}))|[.-](?=${endings}(?:[.-]?s)?(?![\\p{L}\\d]|[.-]\\p{L}{2}))|(?<=\\p{L}[.-]${endings})[.-](?=s(?!\\p{L})))`,
      'gu'
    )
  },
  // Any noun in -eur may have a feminine in -eure, and one for all genders: lecteurices, danseureuses.
  isRegular: ({word, has}) =>
    inclusivePronouns.has(word.toLowerCase()) || basesBy([[/(?<=.{3}eur)(?:e|ice|euse)s?$/, '']], word).some(has),
  usualSpellingsOf: classicSpellings,
  prefixes: wordSet('contre dé dés entre im in mal mé méta pré r ré sous sur télé éco'),
  derivedFrom: (word) => basesBy(suffixes, word),
  borrowedFrom: (word) =>
    basesBy([[/(?:(.)\1)?(?:ée?s?|e[rsz]?|ers|ent|ons|ant|ait|ables?|ages?|eurs?|euses?|s)$/, '$1', '$1e']], word),
  inflections: [
    [/(?<![sxz])s$|(?<=[ae]u)x$/, ''],
    [/aux$/, 'al'],
    [/(?<=eur)es?$/, '']
  ]
}
