import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'sr',
  codePage: 'windows-1251',
  hasManyForms: true
}
