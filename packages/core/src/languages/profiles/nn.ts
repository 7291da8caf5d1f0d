import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'nn',
  compounds: {links: ['s']}
}
