import {stressMarks} from './notation.ts'
import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'uk',
  numerals: ['дво', 'три', 'десяти', 'двадцяти'],
  respellings: [stressMarks],
  codePage: 'windows-1251',
  hasManyForms: true
}
