import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'fa',
  // Doubling is a part of the grammar.
  rightlyDoubled: /./,
  codePage: 'windows-1256',
  frequencyList: 'farsi'
}
