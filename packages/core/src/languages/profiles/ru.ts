import {stressMarks} from './notation.ts'
import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'ru',
  numerals: ['двух', 'трёх', 'пяти', 'десяти'],
  respellings: [stressMarks],
  keyboard: ['йцукенгшщзхъ', 'фывапролджэ', 'ячсмитьбю'],
  codePage: 'windows-1251',
  hasManyForms: true
}
