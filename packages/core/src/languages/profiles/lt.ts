import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'lt',
  codePage: 'windows-1257',
  hasManyForms: true
}
