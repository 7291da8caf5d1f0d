import {expect, test} from 'vitest'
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
