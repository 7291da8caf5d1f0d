import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'et',
  codePage: 'windows-1257',
  compounds: {links: []},
  hasManyForms: true
}
