import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'el',
  codePage: 'windows-1253'
}
