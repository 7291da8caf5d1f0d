import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'da',
  numerals: ['to', 'tre', 'ti', 'tredive'],
  rightlyDoubled: /(?<!\p{L})(?:det|den|de|för|for|om|så|var|på|i|er|mycket|meget) \S+$/u,
  compounds: {links: ['s']}
}
