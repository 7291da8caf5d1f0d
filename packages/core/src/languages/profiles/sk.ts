import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sk',
  numerals: ['dvoj', 'troj', 'päť', 'desať'],
  codePage: 'windows-1250',
  hasManyForms: true
}
