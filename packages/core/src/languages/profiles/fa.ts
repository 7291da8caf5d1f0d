import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'fa',
  codePage: 'windows-1256',
  frequencyList: 'farsi'
}
