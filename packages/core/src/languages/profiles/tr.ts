import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'tr',
  // Doubling is a part of the grammar.
  rightlyDoubled: /./,
  codePage: 'windows-1254',
  hasManyForms: true,
  casingLocale: 'tr',
  apostropheEnding: /(?<=.)'\p{L}+$/u
}
