import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'bs',
  listsOf: 'sh',
  codePage: 'windows-1250'
}
