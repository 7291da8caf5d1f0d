import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'az',
  // Doubling is a part of the grammar.
  rightlyDoubled: /./,
  codePage: 'windows-1254',
  casingLocale: 'tr',
  apostropheEnding: /(?<=.)'\p{L}+$/u
}
