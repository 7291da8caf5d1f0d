import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'hu',
  codePage: 'windows-1250',
  compounds: {links: []},
  hasManyForms: true
}
