import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'ro',
  codePage: 'windows-1250'
}
