import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'nb',
  compounds: {links: ['s']},
  frequencyList: 'norwegian',
  twin: 'no'
}
