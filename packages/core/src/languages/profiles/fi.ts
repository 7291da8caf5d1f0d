import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'fi',
  numerals: ['kaksi', 'kolmi', 'kolme'],
  compounds: {links: []},
  hasManyForms: true
}
