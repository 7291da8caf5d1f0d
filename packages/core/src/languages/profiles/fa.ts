import {vowelMarks} from './notation.ts'
import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'fa',
  // Doubling is a part of the grammar.
  rightlyDoubled: /./,
  respellings: [vowelMarks],
  codePage: 'windows-1256'
}
