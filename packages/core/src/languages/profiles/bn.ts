import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'bn',
  // Doubling is a part of the grammar.
  rightlyDoubled: /./
}
