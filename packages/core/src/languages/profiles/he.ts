import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'he',
  codePage: 'windows-1255'
}
