import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'fi',
  compounds: {links: []},
  hasManyForms: true
}
