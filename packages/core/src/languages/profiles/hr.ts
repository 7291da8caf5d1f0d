import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'hr',
  codePage: 'windows-1250',
  hasManyForms: true
}
