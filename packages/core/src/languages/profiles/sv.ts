import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sv',
  compounds: {links: ['s']}
}
