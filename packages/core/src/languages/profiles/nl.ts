import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'nl',
  rightlyDoubled: /(?<!\p{L})(?:dat|die|je|het|ze|er|zijn|haar|heel|zeer|was|in|op|aan|mee|voor|uit) \S+$/u,
  compounds: {links: ['s']},
  digraph: 'ij',
  apostropheEnding: /(?<=.)'(?:s|tjes?)$/i
}
