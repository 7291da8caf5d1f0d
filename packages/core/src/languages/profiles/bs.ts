import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'bs',
  codePage: 'windows-1250'
}
