import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'no',
  compounds: {links: ['s']},
  // Bokmål is what nearly all text marked `no` is written in.
  twin: 'nb'
}
