import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'tr',
  codePage: 'windows-1254',
  hasManyForms: true,
  casingLocale: 'tr',
  apostropheEnding: /(?<=.)'\p{L}+$/u
}
