import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'da',
  compounds: {links: ['s']}
}
