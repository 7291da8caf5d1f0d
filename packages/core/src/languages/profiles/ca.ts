import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'ca',
  rightlyDoubled: /(?<!\p{L})(?:es|molt|ben|no|sí|ja|com) \S+$/u,
  hasMiddleDot: true,
  elision: /^[dlmnst]'(?=.)/i
}
