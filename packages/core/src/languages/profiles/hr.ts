import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'hr',
  numerals: ['dvo', 'tro', 'peto', 'deseto'],
  listsOf: 'sh',
  codePage: 'windows-1250',
  hasManyForms: true
}
