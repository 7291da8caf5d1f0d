import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'pl',
  codePage: 'windows-1250',
  hasManyForms: true
}
