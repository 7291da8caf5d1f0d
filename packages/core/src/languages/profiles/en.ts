import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'en',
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
  // What an apostrophe shortens: goin’, ’tis.
  isRegular: ({word, before, after, has}) =>
    (/['’]/.test(after) && word.endsWith('in') && has(`${word}g`)) ||
    (/['’]/.test(before) && /^(?:tis|twas|til|em)$/i.test(word))
}
