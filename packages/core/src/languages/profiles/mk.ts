import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'mk',
  codePage: 'windows-1251'
}
