import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'cs',
  numerals: ['dvou', 'tří', 'pěti', 'deseti'],
  codePage: 'windows-1250',
  hasManyForms: true
}
