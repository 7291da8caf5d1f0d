import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sr',
  listsOf: 'sh',
  codePage: 'windows-1251',
  hasManyForms: true
}
