import {readFileSync, statSync} from 'node:fs'
import {gunzipSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {checkPage, findingsIn} from '../../../../../test/support/check.ts'
import {page} from '../../../../../test/support/files.ts'
import {dataUrl} from '../../support/assets.ts'
import {profileOf} from '../profiles/index.ts'
import {trainedLanguages} from '../trained.ts'
import {createArithmetic, plainArithmetic} from './arithmetic.ts'
import {findDoubts} from './doubts.ts'
import {Model} from './model.ts'
import {unpackModel} from './model-file.ts'

const suspectsIn = async (body, lang = 'en', options = {}) =>
  (await findingsIn(body, options, lang)).filter(({rule}) => rule === 'suspect-word')

test.each([
  ['en', 'It will returns the value of the field.', 'returns', 'return'],
  ['fr', 'Il y a de grandes chance que cela marche.', 'chance', 'chances'],
  ['de', 'Wir gehen davon aus, das die Wahl gültig ist.', 'das', 'dass'],
  ['es', 'Puedes hacer un copia de la lista.', 'un', 'una']
])('%s: a word that does not fit is suspect, has no fix, and passes once mended', async (lang, text, word, meant) => {
  const found = await suspectsIn(`<p>${text}</p>`, lang)
  expect(found.map((each) => [each.word, each.suggestions[0], each.fix])).toEqual([[word, meant, undefined]])
  expect(await suspectsIn(`<p>${text.replace(` ${word} `, ` ${meant} `)}</p>`, lang)).toEqual([])
})

test('a suspect is quiet as a listed phrase, in quotes, and with context checks off', async () => {
  const body = '<p>It will returns the value of the field.</p>'
  expect(await suspectsIn(body, 'en', {words: ['will returns']})).toEqual([])
  expect(await suspectsIn(body, 'en', {check: {context: false}})).toEqual([])
  expect(await suspectsIn(body.replace('returns', '"returns"'))).toEqual([])
})

test('a suspect has a rule of its own', async () => {
  const {findings} = await checkPage(page('<p>It will returns the value of the field.</p>'))
  expect(findings).toMatchObject([{rule: 'suspect-word', kind: 'wrong-ending'}])
})

test('the vector instructions and plain JavaScript give the very same numbers', () => {
  const arrays = unpackModel(gunzipSync(readFileSync(dataUrl('en.model'))))
  const text = 'Put it in the a box, where it should works. You will need install them form a disks.'
  const [quick, plain] = [createArithmetic(), plainArithmetic()].map(
    (math) => findDoubts(text, new Model(arrays, math), profileOf('en')).doubts
  )
  expect(createArithmetic().memory).toBeInstanceOf(WebAssembly.Memory)
  expect(quick.length).toBeGreaterThan(3)
  expect(quick).toEqual(plain)
})

test.each([...trainedLanguages])('the model for %s is under 3 MB', (language) => {
  const sizes = ['model', 'weights'].map((name) => statSync(dataUrl(`${language}.${name}`)).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(3_000_000)
})

test.each([
  ['en', 'The code is on Gitlab today.', {}, ['Gitlab', 'GitLab']],
  ['en', 'We sell the Zorbmaster here.', {words: ['ZorbMaster']}, ['Zorbmaster', 'ZorbMaster']],
  ['en', 'Pay with your Mastercard today.', {}, undefined],
  ['fr', 'La fête a lieu le 3 Juin à Paris.', {}, ['Juin', 'juin']],
  ['fr', 'Il habite rue du 4 Septembre à Paris.', {}, undefined],
  ['it', 'Apriamo il 3 Marzo a Roma.', {}, ['Marzo', 'marzo']]
])('capitals in %s: %s', async (lang, text, options, expected) => {
  const typo = (await findingsIn(`<p>${text}</p>`, options, lang)).find(({rule}) => rule === 'typo')
  expect(typo && [typo.word, typo.suggestions[0]]).toEqual(expected)
})
