import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'pl',
  numerals: ['dwu', 'trzy', 'pięcio', 'dziesięcio'],
  codePage: 'windows-1250',
  hasManyForms: true
}
