import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sq',
  codePage: 'windows-1250'
}
