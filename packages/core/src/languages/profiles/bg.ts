import {stressMarks} from './notation.ts'
import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'bg',
  numerals: ['дву', 'три', 'пет', 'десет'],
  respellings: [stressMarks],
  codePage: 'windows-1251',
  hasManyForms: true
}
