import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sl',
  numerals: ['dvo', 'tri', 'pet', 'deset'],
  codePage: 'windows-1250',
  hasManyForms: true
}
