import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'is',
  numerals: ['tví', 'þrí'],
  compounds: {links: []}
}
