import {articles} from './en/articles.ts'
import {confusions} from './en/confusions.ts'
import {derivedFrom} from './en/derivation.ts'
import {knownCorrections} from './en/misspellings.ts'
import {strandedPreposition} from './en/prepositions.ts'
import {commonEnglish, rareEnglish, regionalEnglish} from './en/scowl.ts'
import {rightlyUnusual, usualSlips} from './en/suspects.ts'
import {differByCountry, variantsOf} from './en/varieties.ts'
import {basesBy, wordSet} from './notation.ts'
import type {Profile} from './profile.ts'

const capitalisedWords = wordSet(`monday tuesday wednesday thursday friday saturday sunday january february april july
  september october november december christmas easter halloween african american arabic argentinian asian australian
  austrian belgian brazilian british bulgarian canadian caribbean catalan chinese croatian cuban czech danish dutch
  egyptian english ethiopian european filipino finnish french german greek hawaiian hebrew hindi hungarian icelandic
  indian indonesian iranian irish israeli italian jamaican japanese jewish korean latin lebanese mediterranean mexican
  moroccan norwegian persian peruvian portuguese romanian russian scandinavian scottish serbian spanish swedish swiss
  thai turkish ukrainian vietnamese celsius fahrenheit europe asia africa america`)

const loanPhrases = `a posteriori, a priori, a fortiori, a cappella, a la carte, à la carte, a la mode, à la, ad hoc,
  ad hominem, ad infinitum, ad nauseam, ad lib, agent provocateur, al dente, al fresco, alma mater, au gratin, au jus, au pair,
  avant-garde, bain-marie, bon appétit, bon appetit, bon voyage, bona fide, bona fides, carte blanche, caveat emptor,
  ceteris paribus, coup d'état, coup d'etat, crème brûlée, crème fraîche, creme fraiche, cul-de-sac, cum laude,
  curriculum vitae, de facto, de jure, de minimis, de rigueur, déjà vu, deja vu, du jour, en masse, en route, et al, et cetera,
  ex ante, ex officio, ex post, fait accompli, faux pas, force majeure, habeas corpus, hors d'oeuvre, in absentia, in situ,
  in toto, in vitro, in vivo, inter alia, ipso facto, laissez-faire, laissez faire, lingua franca, magnum opus, mea culpa,
  mise en place, modus operandi, mutatis mutandis, non sequitur, nota bene, per annum, per capita, per diem, per se,
  persona non grata, pico de gallo, post hoc, post mortem, prima facie, pro bono, pro forma, pro rata, quid pro quo,
  raison d'être, raison d'etre, reductio ad absurdum, sine qua non, sous vide, status quo, sui generis, tabula rasa,
  terra firma, tour de force, vice versa, vis-à-vis, vis-a-vis`.split(/,\s+/)

export const profile: Profile = {
  language: 'en',
  trie: {package: '@cspell/dict-en_us', file: 'en_US.trie.gz'},
  packages: {
    'en-US': 'dictionary-en',
    'en-GB': 'dictionary-en-gb',
    'en-CA': 'dictionary-en-ca',
    'en-AU': 'dictionary-en-au'
  },
  engine: 'nspell',
  hasRegionOption: true,
  isBorrowedFrom: true,
  apostropheEnding: /(?<=.)'s$/i,
  endsAnyWord: true,
  inflections: [
    [/(?<![sxz]|[cs]h)s$|(?<=ch)s$/, ''],
    [/(?<=[sxzo]|[cs]h)es$/, ''],
    [/(?<=[^aeiou])ies$/, 'y']
  ],
  sounds: [
    [/(?<=...)[aeiou]+/g, 'a'],
    [/g(?=[ei])/g, 'j']
  ],
  hasOptionalAccents: true,
  respellings: [{tags: /-oxendict/, toDictionary: (word) => [word.replace(/(?<=..)iz(?=e|ing|a[bt])/, 'is')]}],
  commonWords: commonEnglish,
  // Without `through`, `before` and `where`, or `strikethrough` and `beforeunload` would pass for lost spaces.
  functionWords:
    wordSet(`a about after against all also although an and any are as at be because been between but by can do does
  during each for from has have how i if in into is it its more no not of on one only or our should since so some
  than that the their them then there these they this to unless until was we were what when which while will with
  without would you your`),
  knownCorrections,
  isRareWord: (word) => rareEnglish().has(word),
  varieties: {isRegional: (word) => regionalEnglish().has(word), differByCountry, variantsOf},
  loanPhrases,
  needsCapital: (word) => capitalisedWords.has(word.replace(/(?<=an|day)s$/, '')),
  prefixes: wordSet('counter cross down out over un under up'),
  derivedFrom,
  informalFor: (word) =>
    basesBy(
      [
        [/(?:e?y|ish|ies|ified|ery|'d|'ing|'re)$/, '', 'e'],
        [/(?<=in)$/, 'g'],
        [/(?<=ould)a$/, '']
      ],
      word
    ).filter((base) => base.length > 4),
  articles,
  confusions,
  hyphenatesFreely: true,
  noisyGrammarRules: wordSet(`
    ADMIT_ENJOY_VB ADVISE_VBG AFFORD_VBG AGREEMENT_SENT_START_2 ALLOW_TO_DO ALL_MOST_SOME_OF_NOUN
    ALL_THE_FURTHER AM_I ANY_BODY ANY_MORE AN_AND AS_FOLLOW AS_IS_VBG AS_WELL_AS_AGREEMENT ATD_VERBS_TO_COLLOCATION
    A_BIT A_BIT_OF A_INFINITIVE A_INSTALL A_LOT_OF_NN A_RB_NN A_UNCOUNTABLE BE_TO_VBG BOTH_AS_WELL_AS BY_BUY CAN_WHAT
    CAUSE_BECAUSE CC_NNP_VBP CD_NN CHECK_BOX_COMPOUND COLLECTIVE_NOUN_VERB_AGREEMENT_VBD
    COLLECTIVE_NOUN_VERB_AGREEMENT_VBP COLLOCATIONS COMPOUND_NNP_AGREEMENT COMPRISED_OF CONDITIONAL_CLAUSE
    CONFUSION_OF_ME_I CONSEQUENCES_OF_FOR COPY_PASTE DAMAGE_OF_TO DIE_DICE DISCUSSIONS_AROUND DT_BAIL_OUT
    DT_JJ_NO_NOUN EN_A_VS_AN EN_CONTRACTION_SPELLING EN_SPECIFIC_CASE ER ESSENTIAL_ESSENTIALLY EXCITED_FOR FEWER_LESS
    FILL_OF_WITH FROM_FORM FROM_X_Y GRADUATE_FROM ID_CASING IF_OF IF_VB INDEPENDENTLY_FROM_OF IN_OR_WITH_REGARDS_TO_OF
    IN_THE_MOMENT IN_THIS_MOMENT IN_WHO IN_WINDOWS IS_AND_ARE IT_IS_JJ_TO_VBG IT_IS_SURE KIND_OF_A LC_AFTER_PERIOD
    LEARN_NNNNS_ON_DO LESS_DOLLARSMINUTESHOURS LOWERCASE_MONTHS MANY_NN MANY_NN_U MISSING_ARTICLE MISSING_PAST_TENSE
    MISSING_PREPOSITION MISSING_TO_BEFORE_A_VERB MY_NOT_MU NNP_AGREEMENT NNS_IN_NNP_VBZ NNS_OF_SINGULAR_AGREEMENT
    NNS_THAT_AGREEMENT NODT_DOZEN NON_STANDARD_WORD ONE_OF_THE_ONLY OTHER_OTHERS OUR_OUT
    PCT_PLURAL_NOUN_SINGULAR_VERB_AGREEMENT PCT_SINGULAR_NOUN_PLURAL_VERB_AGREEMENT PHRASE_REPETITION
    PLURAL_THAT_AGREEMENT PLURAL_THAT_WHICH_WHO_AGREEMENT PLURAL_VERB_AFTER_THIS POSSESSIVE_CASE PREFER_OVER_TO
    PREPOSITION_VERB PROGRESSIVE_VERBS PRP_MD_NN PRP_VB RELATIVE_CLAUSE_AGREEMENT RELY_ON REPEATED_VERBS SEES_SEEMS
    SHORT_COMPARATIVES SHOULD_BE_DO SIGN_INTO SINGULAR_NOUN_THAT_AGREEMENT SINGULAR_THAT_WHICH_WHO_AGREEMENT
    SINGULAR_VERB_AFTER_THESE_OR_THOSE STATE_OF_THE_UNION SUBJECT_VERB_AGREEMENT SUBJECT_VERB_AGREEMENT_PLURAL
    SV_AGREEMENT_CLAUSES_PLURAL SV_AGREEMENT_CLAUSES_SINGULAR THESE_ONES THE_CC THE_HOW THE_SUPERLATIVE THIS_NNS_VB
    TO_TOO TREE_THREE USE_TO_VERB VERB_APOSTROPHE_S WANT_TO_NN WERE_VBB WH_PHRASE_AGREEMENT WORK_AROUND_COMPOUND
    WRITE_IN_MY_OWN_PAGE YOUR_YOU_2`),
  rightlyUnusual,
  caution: {odds: 0.9, usualSlips},
  sentenceOpeners: wordSet(
    'although because before everyone everything finally first however meanwhile next now once otherwise please she since therefore those unless while'
  ),
  rightlyDoubled:
    /(?:\b(?:that|had|her|do|so|no|very|really|many|much|long|far|blah|bla|ha|bye|yes|now|well|there|hush|knock|tut|chop|night|yum|nom|win|fifty|out|up|off|over|back|you|it|mahi|piri|peri|gado|agar|bang|beep|ring|wink|nudge|dot|dash|slash|plus|minus|bar|foo|test|great|big|tiny|super|again|never|please|way|real|low|other|something|ever|old|little) \S+|\b(?:as|it) is is|\boff and on on|\bwhat [^.]*is is|\b(?:(?:log|sign|check|opt|fill|plug|pass|buil[dt]|turn|hand|mix|stir|fold|read|bring|brought|come|came|zoom|lock|chip|join|cash|move|live|believe|interest|participat|engag|take|taken|put|give|let|go)\w*(?: it| them)?) (?:in|on) \S+)$/,
  strandedPreposition,
  // What an apostrophe shortens: goin’, ’tis.
  isRegular: ({word, before, after, has}) =>
    // The plural of a noun that ends in a particle: add-ons, take-aways.
    (/[‐‑-]/.test(before) && /^(?:on|in|off|up|out|over|away|to|back|down|through|around|by)s$/.test(word)) ||
    (/['’]/.test(after) && word.endsWith('in') && has(`${word}g`)) ||
    (/['’]/.test(before) && /^(?:tis|twas|til|em)$/i.test(word))
}
