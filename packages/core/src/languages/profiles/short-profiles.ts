// The languages of which little needs to be said. One that outgrows its row gets a file of its own.
import {stressMarks, vowelMarks} from './notation.ts'
import type {Profile} from './profile.ts'

/** For the languages in which doubling a word is a part of the grammar. */
const anyWord = /./
const doubledInScandinavian = /(?<!\p{L})(?:det|den|de|för|for|om|så|var|på|i|er|mycket|meget) \S+$/u

export const shortProfiles: Profile[] = [
  {language: 'af', compounds: {links: []}},
  {
    language: 'ar',
    // The article and prepositions, which stand by themselves only before a word in Latin letters or a number.
    isRegular: ({word}) => /^[وف]?(?:[بك]?ال|لل|[بكل])?ـ*$/.test(word),
    respellings: [vowelMarks],
    codePage: 'windows-1256'
  },
  {
    language: 'az',
    rightlyDoubled: anyWord,
    codePage: 'windows-1254',
    casingLocale: 'tr',
    apostropheEnding: /(?<=.)'\p{L}+$/u
  },
  {language: 'be', respellings: [stressMarks], codePage: 'windows-1251', hasManyForms: true},
  {
    language: 'bg',
    numerals: ['дву', 'три', 'пет', 'десет'],
    respellings: [stressMarks],
    codePage: 'windows-1251',
    hasManyForms: true
  },
  {language: 'bn', rightlyDoubled: anyWord},
  {language: 'bs', listsOf: 'sh', codePage: 'windows-1250'},
  {
    language: 'ca',
    rightlyDoubled: /(?<!\p{L})(?:es|molt|ben|no|sí|ja|com) \S+$/u,
    hasMiddleDot: true,
    elision: /^[dlmnst]'(?=.)/i
  },
  {language: 'cs', numerals: ['dvou', 'tří', 'pěti', 'deseti'], codePage: 'windows-1250', hasManyForms: true},
  {
    language: 'da',
    numerals: ['to', 'tre', 'ti', 'tredive'],
    rightlyDoubled: doubledInScandinavian,
    compounds: {links: ['s']}
  },
  {language: 'et', codePage: 'windows-1257', compounds: {links: []}, hasManyForms: true},
  {language: 'fa', rightlyDoubled: anyWord, respellings: [vowelMarks], codePage: 'windows-1256'},
  {language: 'fi', numerals: ['kaksi', 'kolmi', 'kolme'], compounds: {links: []}, hasManyForms: true},
  {
    language: 'he',
    // Doubling is a part of the grammar.
    rightlyDoubled: /./,
    // Geresh and gershayim, for which dictionaries and most typists use the plain quotation marks.
    innerMarks: /(?<=[א-ת])["׳״”](?=[א-ת])|(?<=[א-ת])׳/g,
    respellings: [
      {toDictionary: (word) => ["'", '"'].map((mark) => word.replace(/['"׳״”]/g, mark).replace(/\p{M}/gu, ''))}
    ],
    codePage: 'windows-1255'
  },
  {
    language: 'hr',
    numerals: ['dvo', 'tro', 'peto', 'deseto'],
    listsOf: 'sh',
    codePage: 'windows-1250',
    hasManyForms: true
  },
  {language: 'is', numerals: ['tví', 'þrí'], compounds: {links: []}},
  {language: 'ko', isWrittenInSyllables: true},
  {language: 'lt', codePage: 'windows-1257', hasManyForms: true},
  {language: 'lv', codePage: 'windows-1257', hasManyForms: true},
  {language: 'mk', codePage: 'windows-1251'},
  {
    language: 'nb',
    numerals: ['to', 'tre', 'ti', 'tretti'],
    rightlyDoubled: doubledInScandinavian,
    compounds: {links: ['s']}
  },
  {
    language: 'nn',
    numerals: ['to', 'tre', 'ti', 'tretti'],
    rightlyDoubled: doubledInScandinavian,
    compounds: {links: ['s']}
  },
  {
    language: 'no',
    numerals: ['to', 'tre', 'ti', 'tretti'],
    listsOf: 'nb',
    rightlyDoubled: doubledInScandinavian,
    compounds: {links: ['s']}
  },
  {language: 'pl', numerals: ['dwu', 'trzy', 'pięcio', 'dziesięcio'], codePage: 'windows-1250', hasManyForms: true},
  {language: 'ro', codePage: 'windows-1250'},
  {language: 'sk', numerals: ['dvoj', 'troj', 'päť', 'desať'], codePage: 'windows-1250', hasManyForms: true},
  {language: 'sl', numerals: ['dvo', 'tri', 'pet', 'deset'], codePage: 'windows-1250', hasManyForms: true},
  {language: 'sq', codePage: 'windows-1250'},
  {language: 'sr', listsOf: 'sh', codePage: 'windows-1251', hasManyForms: true},
  {
    language: 'sv',
    numerals: ['två', 'tre', 'tio', 'trettio', 'sjuttio'],
    rightlyDoubled: doubledInScandinavian,
    compounds: {links: ['s']}
  },
  {
    language: 'uk',
    numerals: ['дво', 'три', 'десяти', 'двадцяти'],
    respellings: [stressMarks],
    codePage: 'windows-1251',
    hasManyForms: true
  }
]
