import {basesBy, wordSet} from './notation.ts'
import type {Ending, Profile} from './profile.ts'

/** The word with each choice of its `ss` written as `ß`. */
function sharpSForms(word: string): string[] {
  const [first = '', ...rest] = word.split('ss')
  return rest.length > 5
    ? [word]
    : rest.reduce((forms, piece) => forms.flatMap((form) => [`${form}ss${piece}`, `${form}ß${piece}`]), [first])
}

const suffixes: Ending[] = [
  [/(?:bar|end)(?:e[mnrs]?)?$|barkeit$|ung(?:en)?$|er(?:in|innen|n|s)?$/, 'en'],
  [/(?<=e[lr])(?:nd|bar)(?:e[mnrs]?)?$/, 'n'],
  [/(?:ig|isch|lich|haft|los|artig)(?:e[mnrs]?)?$|chens?$|heit$|keit$/, '', 'e'],
  // Any infinitive is a noun too, with a genitive.
  [/(?<=en|ern|eln)s$/, ''],
  [/(?<=e)r(?:e[mnrs]?)$|(?<=er|ent|ant|or|ist)in(?:nen)?$/, '']
]

/** Speech drops a verb's last e, shortens her- and dar-, and runs small words together. */
const spoken: Ending[] = [
  [/(?<=[^e])$/, 'en'],
  [/^(?:r(?:aus|ein|um|über|unter|an|auf)|dr(?:an|auf|in|über|unter|um))(?=.{5})/, ''],
  [/^dadr/, 'dar'],
  [/^(?:so|erst|noch|schon|gar|wie)(?=was$|mal$|ne?$)/, ''],
  [/erei(?:en)?$/, 'en']
]
const loanParticiples: Ending[] = [
  [/^(?:un|vor|aus|ein|ab|an|hoch|um)?ge(.{3,}?)e?t(?:e[mnrs]?)?$/, '$1', '$1e'],
  [/^(?:un|vor|aus|ein|ab|an|hoch|um)?ge(.{2,})(.)\2t(?:e[mnrs]?)?$/, '$1$2']
]

const loanEndings: Ending[] = [
  ...loanParticiples,
  [/(?:e?ns?|e?s?t|e|s|te[mnrs]?|e?nd(?:e[mnrs]?)?|bar(?:e[mnrs]?)?|ern)$/, '', 'e'],
  [/(.)\1(?:ens?|t)$/, '$1']
]

/** A form such as `gibt` or `klappt`, as against an adjective or an adverb in -t. */
function isFunctionOrVerb(word: string, has: (word: string) => boolean): boolean {
  return (
    !word.endsWith('t') ||
    /^(?:gibt|hat|tut|läuft|gilt|sieht|hilft|nimmt|fällt)$/.test(word) ||
    (has(word) && has(`${word.slice(0, -1)}en`) && has(`${word.slice(0, -1)}st`))
  )
}

/** Letters left out, with an apostrophe in their place: geh’n, ew’ger, ’nen, hab’, auf’m. */
function isElided(word: string, before: string, after: string, has: (word: string) => boolean): boolean {
  const [, host = '', article] = /^(\p{L}{2,})'(m|n|ne[mnr]?)$/u.exec(word) ?? []
  if (
    article &&
    has(host) &&
    /^(?:so|auf|aus|für|mit|in|an|vor|über|unter|hinter|durch|um|nach|wie|was|noch|nur|mal)$/i.test(host)
  )
    return true
  if (/^\p{L}+'\p{Ll}+$/u.test(word) && ['e', 'i'].some((vowel) => has(word.replace("'", vowel)))) return true
  // Either apostrophe could as well be a quotation mark, so only the usual short forms pass.
  if (/['’‘]/.test(before) && /^(?:ne[mnr]?|nauf|naus|nein|rauf|raus|rein|rum|runter)$/i.test(word)) return true
  return after === '’' && /^\p{Ll}{3,}$/u.test(word) && has(`${word}e`)
}

export const profile: Profile = {
  language: 'de',
  numerals: ['zwei', 'drei', 'zehn', 'hundert'],
  hasTextLevelGrammar: true,
  noisyGrammarRules: wordSet(`
    DEN_DEM DE_AGREEMENT2 DE_CASE DOPPELPUNKT_GROSS IHR_EUCH KARDINALZAHLEN NACHDEM_PRAETERITUM WURDEN_WORDEN_2`),
  trie: {package: '@cspell/dict-de-de', file: 'de_DE.trie.gz', isRight: true, hasPieces: true},
  packages: {de: 'dictionary-de'},
  apostropheEnding: /(?<=.)'s$/i,
  compounds: {links: ['s', 'n', 'en', 'es'], droppedEndings: ['e', 'en', 'n']},
  capitalisesNouns: true,
  fromUpperCase: sharpSForms,
  // An article after a relative pronoun, and a pronoun after its twin.
  rightlyDoubled:
    /(?:(?:^|[,.:;(–] ?(?:\S+ )?|\b(?:und|oder|dass|weil|wenn|ob|ist|sind|war|alle|d..jenigen?) )(?:die|der|den|dem) \S+|\b(?:das|sie|ihr|sehr|ganz|viel|viele|lange|immer|ja|nein|sein|haben|werden|ein|aus|an|auf|vor|mit|ab|um|nach|essen|lassen) \S+)$/,
  hasAgreement: true,
  confusions: [
    {
      word: 'das',
      meant: 'dass',
      before: '(?:sicher|bedeutet|beachten sie|beachte|heißt|voraus|hoffe|glaube|denke|so),',
      after: '(?:der|die|ein|eine|alle|keine?|man|es) \\S+'
    },
    {word: 'so das', meant: 'so dass', after: 'der|die|das|ein|eine|man|es|sie|wir'},
    {word: 'dass', meant: 'das', after: 'heißt(?=[,:])|bedeutet(?=[,:])'},
    {word: 'dass', meant: 'das', before: 'für|auf|in|über|durch|um'},
    {word: 'seid', meant: 'seit', notBefore: 'ihr', after: '(?:\\d{4}|jahren|wochen|monaten|langem|kurzem|version)'},
    {word: 'seit', meant: 'seid', before: 'ihr', after: 'herzlich|bereit|willkommen|eingeladen'},
    {word: 'wen', meant: 'wenn', before: 'auch|selbst|nur', after: 'der|die|das|es|man'},
    {word: 'mann', meant: 'man', before: 'kann|muss|sollte|wenn|dass', notAfter: 'und|oder'}
  ],
  verbsAsNouns: {
    pattern:
      /(?<![^\s(])(?:[Bb]eim|[Zz]um)\s+([a-zäöüß]{3,}(?:en|ern|eln))(?=[.,:!?](?:\s|$)|\s+(?:de[rs]|eine[rs]|vo[nm]|dieser|dieses)\s)/g,
    // Only a verb has a participle in -d.
    isVerb: (word, has) => has(`${word}d`) && !/^(?:einen|anderen|besten)$/.test(word)
  },
  sounds: [
    [/ie/g, 'i'],
    [/tz/g, 'z'],
    [/v/g, 'f'],
    [/dt?/g, 't']
  ],
  keyboard: ['qwertzuiopü', 'asdfghjklöä', 'yxcvbnm'],
  inclusive: {marks: /(?<=\p{Ll}{2})(?:[*:_]|\/-?)(?=in(?:nen|(?!\p{L})))/gu, continuesWord: /^in(?:nen)?/},
  prefixes:
    wordSet(`ab an auf aus be bei dazu durch ein ent fort her heraus herunter hin hinzu hoch los mit nach neu raus rein
  rück um un unter ur ver vor weg weiter wieder zer zu zurück zusammen zwischen über`),
  derivedFrom: (word) => basesBy(suffixes, word),
  informalFor: (word) => basesBy(spoken, word),
  borrowedFrom: (word) => basesBy(loanEndings, word),
  inflections: [
    [/(?<!s)s$|(?<=e|el|er)n$|(?<!e)e$/, ''],
    [/(?<!e)e[nsr]$|(?<=in)nen$/, '']
  ],
  respellings: [
    {tags: /^de-(?:CH|LI)\b/, toDictionary: sharpSForms, fromDictionary: (word) => word.replaceAll('ß', 'ss')},
    // The Swiss make verbs with -ieren where others add only -en.
    {tags: /^de-(?:CH|LI)\b/, toDictionary: (word) => [word.replace(/(?<=^\p{L}{4,})ier(?=e?[nt]$|te[mnrs]?$)/u, '')]}
  ],
  isRegular: ({word, before, after, has, isLoanWord}) =>
    isElided(word, before, after, has) ||
    // The short forms of everyday speech.
    /^(?:wär|würd|hätt|könnt|müsst|sollt|wollt|nen|nem|ner)$/i.test(word) ||
    (/^d(?:ad)?r(?:an|auf|in|über|unter|um)/.test(word) && has(word.replace(/^d(?:ad)?r/, 'dar'))) ||
    // The stem of a verb before a hyphen.
    (/[‐‑-]/.test(after) && word.length > 4 && has(`${word}en`)) ||
    // A verb with a shortened `es`: geht’s, wär’s.
    basesBy([[/(?<=^\p{Ll}+)'s$/u, '', 'e']], word).some(has) ||
    // The same as people type it, with no apostrophe: gibts, wenns.
    (/^(?:\p{Ll}{2,}[^s]t|wird|war|wär|hab|kann|soll|will|wenn|ich|wie)s$/u.test(word) &&
      isFunctionOrVerb(word.slice(0, -1), has)) ||
    // The participle of an English verb: gehostet, gecachte.
    basesBy(loanParticiples, word).some((verb) => verb.length > 3 && isLoanWord(verb) && !has(`${verb}en`))
}
