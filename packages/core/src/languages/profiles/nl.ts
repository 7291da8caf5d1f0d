import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'nl',
  compounds: {links: ['s']},
  digraph: 'ij',
  apostropheEnding: /(?<=.)'(?:s|tjes?)$/i
}
