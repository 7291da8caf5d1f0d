import dictionary from 'dictionary-en'
import nspell from 'nspell'
import {expect, test} from 'vitest'
import {deferStems} from './deferred-stems.ts'
import {nspellEngine} from './nspell-engine.ts'

test('it accepts the forms of all of its dictionaries, and no odd capitals', () => {
  const aff = 'SFX S Y 1\nSFX S 0 s .\n'
  const {accepts} = nspellEngine([
    {aff, dic: '3\ncolor/S\ngarden\niPod\n'},
    {aff, dic: '2\ncolour/S\ngarden/S\n'}
  ])
  const right = ['colors', 'colours', 'Gardens', 'GARDEN', 'iPod']
  expect([...right, 'gARden', 'iPods', 'colr'].filter(accepts)).toEqual(right)
})

const english = {aff: dictionary.aff.toString(), dic: dictionary.dic.toString()}

test('English stems wait until they are asked for, and those of other affix files do not', () => {
  expect(deferStems(english.aff, 'garden/SM\ncry/GDS').first).toEqual(['cry/GDS'])
  expect(deferStems('SFX A Y 1\nSFX A ouse ice ouse', 'mouse/A').first).toEqual(['mouse/A'])
})

test('each English form gets the stems that it is made from', () => {
  const whole = nspell(english)
  const forms = Object.keys(whole.data).filter((form) => whole.correct(form))
  expect(forms.length).toBeGreaterThan(100_000)
  // In one of the two orders, a form with a prefix comes before any other of its stem.
  for (const ordered of [forms.toSorted(), forms.toSorted().reverse()]) {
    const {accepts} = nspellEngine([english])
    expect(ordered.filter((form) => !accepts(form))).toEqual([])
    expect(['21st', '21th', 'gardn', 'Couldn’t'].filter(accepts)).toEqual(['21st', 'Couldn’t'])
  }
})
