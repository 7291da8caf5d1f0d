import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'ar',
  codePage: 'windows-1256'
}
