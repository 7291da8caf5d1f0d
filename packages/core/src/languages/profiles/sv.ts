import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sv',
  numerals: ['två', 'tre', 'tio', 'trettio', 'sjuttio'],
  rightlyDoubled: /(?<!\p{L})(?:det|den|de|för|for|om|så|var|på|i|er|mycket|meget) \S+$/u,
  compounds: {links: ['s']}
}
