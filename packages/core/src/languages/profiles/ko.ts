import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'ko',
  isWrittenInSyllables: true
}
