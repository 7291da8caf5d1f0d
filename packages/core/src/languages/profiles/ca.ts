import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'ca',
  hasMiddleDot: true,
  elision: /^[dlmnst]'(?=.)/i
}
