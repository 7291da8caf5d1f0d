import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'az',
  codePage: 'windows-1254',
  casingLocale: 'tr',
  apostropheEnding: /(?<=.)'\p{L}+$/u
}
