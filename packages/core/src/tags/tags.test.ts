import fc from 'fast-check'
import {expect, test} from 'vitest'
import {
  bestMatch,
  canonicalize,
  fallbackChain,
  isCanonical,
  isValid,
  isWellFormed,
  languageName,
  matchesRange,
  parseTag,
  suggestTag
} from './index.ts'

test('parses a tag into its parts', () => {
  expect(parseTag('SR-latn-rs-ekavsk-u-nu-latn-x-web')).toEqual({
    language: 'sr',
    extlangs: [],
    script: 'Latn',
    region: 'RS',
    variants: ['ekavsk'],
    extensions: ['u-nu-latn'],
    privateUse: ['web']
  })
})

test.each([
  ['en_US', false, false, false],
  ['jp', true, false, false],
  ['iw', true, true, false],
  ['en-us', true, true, false],
  ['i-klingon', true, true, false],
  ['x-foo', true, true, true],
  ['qaa', true, true, true],
  ['de-CH-1996', true, true, true]
])('%s: well-formed %s, valid %s, canonical %s', (tag, ...expected) => {
  expect([isWellFormed(tag), isValid(tag), isCanonical(tag)]).toEqual(expected)
})

test.each(
  Object.entries({
    ' PT_br ': 'pt-BR',
    deu: 'de',
    'fre-CA': 'fr-CA',
    iw: 'he',
    'i-klingon': 'tlh',
    'no-bok': 'nb',
    'zh-yue-HK': 'yue-HK',
    'en-UK': 'en-GB',
    'en-Latn-US': 'en-US',
    'zh-Hans': 'zh-Hans',
    'de-DD': 'de-DE',
    'en-EN': undefined,
    'en-yue': undefined,
    english: undefined,
    '': undefined
  })
)('canonical %j is %s', (tag, expected) => expect(canonicalize(tag)).toBe(expected))

test.each(
  Object.entries({
    'de-CH-1996-u-co-phonebk': 'de-CH-1996 de-CH de',
    'sr-Latn-RS': 'sr-Latn-RS sr-Latn',
    'sr-Cyrl': 'sr-Cyrl sr',
    'zh-TW': 'zh-TW zh-Hant-TW zh-Hant',
    'no-NO': 'no-NO no nb-NO nb'
  })
)('%s falls back along %s', (tag, chain) => expect(fallbackChain(tag).join(' ')).toBe(chain))

test('matches ranges and picks the best tag', () => {
  expect(['fr', 'fr-CA', '*-CA', 'fr-BE', 'fry'].map((range) => matchesRange('fre_ca', range))).toEqual([
    true,
    true,
    true,
    false,
    false
  ])
  expect(matchesRange('fr', 'fr-CA')).toBe(false)
  expect(bestMatch('de-CH-1996', ['en', 'ger', 'de_ch'])).toBe('de_ch')
  expect(bestMatch('sr-Latn', ['sr'])).toBeUndefined()
})

test('names languages, and guesses what an invalid tag meant', () => {
  expect([languageName('fr_CA'), languageName('de', 'fr'), languageName('x-foo')]).toEqual([
    'Canadian French',
    'allemand',
    'x-foo'
  ])
  expect(['jp', 'dk', 'Deutsch', 'en-EN', 'en_GB.UTF-8', '???'].map(suggestTag)).toEqual([
    'ja',
    'da',
    'de',
    'en',
    'en-GB',
    undefined
  ])
})

test('no string makes a function throw, and a canonical tag stays as it is', () => {
  const subtag = fc.constantFrom(
    'en',
    'und',
    'zh',
    'yue',
    'x',
    'u',
    'i',
    'Latn',
    'Qaaa',
    'US',
    '419',
    '1996',
    'default',
    'root',
    'sgn',
    'ca',
    'qaa',
    ''
  )
  const tag = fc.oneof(
    fc.string(),
    fc.array(subtag, {maxLength: 5}).map((subtags) => subtags.join('-'))
  )
  fc.assert(
    fc.property(tag, (text) => {
      for (const use of [fallbackChain, languageName, suggestTag]) use(text)
      const canonical = canonicalize(text)
      expect(canonical && canonicalize(canonical)).toBe(canonical)
    }),
    {seed: 1, numRuns: 1500}
  )
})
