import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'is',
  compounds: {links: []}
}
