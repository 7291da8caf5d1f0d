import {readdirSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {dataUrl} from '../../support/assets.ts'
import {profiles} from '../profiles/index.ts'
import {commonWordsOf, functionWordsOf} from './common-words.ts'
import {frequenciesOf} from './frequencies.ts'
import {knownCorrectionsOf} from './misspellings.ts'

const languagesWith = (ending) =>
  readdirSync(dataUrl('')).flatMap((name) => (name.endsWith(ending) ? name.slice(0, -ending.length) : []))

test.each(languagesWith('.words'))('%s.words names its source and licence, and its words are found', (language) => {
  const header = readFileSync(dataUrl(`${language}.words`)).toString('utf8', 0, 300)
  expect(header).toMatch(/(?:wordfreq|FrequencyWords).*\nLicence: CC BY-SA 4\.0/)
  const {wordsFrom, of} = frequenciesOf(language)
  const words = wordsFrom(3)
  const sample = words.filter((_, index) => index % 97 === 0 || index === words.length - 1)
  expect(sample.length).toBeGreaterThan(30)
  expect(sample.filter((word) => of(word) < 3 || of(`${word}qxz`) > 0)).toEqual([])
})

test('German has its ß, and English words are not among its common ones', () => {
  const {of} = frequenciesOf('de')
  expect([of('straße') > 4, of('strasse'), of('the') > 4]).toEqual([true, 0, true])
  expect([commonWordsOf('de').has('the'), functionWordsOf('de').has('und')]).toEqual([false, true])
})

test('a language with no list has no words, and one that shares a list has those', () => {
  expect([frequenciesOf('cy').of('bore'), commonWordsOf('cy').size]).toEqual([0, 0])
  for (const {language} of profiles.filter(({listsOf}) => listsOf)) expect(commonWordsOf(language).size).toBe(10_000)
})

test.each(languagesWith('.misspellings'))('every line of %s.misspellings can match', (language) => {
  const lines = readFileSync(dataUrl(`${language}.misspellings`), 'utf8')
    .trim()
    .split('\n')
  for (const [wrong, right] of lines.map((line) => line.split(' -> ')))
    expect(knownCorrectionsOf(wrong.toLowerCase(), language)).toEqual([right])
})
