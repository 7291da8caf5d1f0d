import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sl',
  codePage: 'windows-1250',
  hasManyForms: true
}
