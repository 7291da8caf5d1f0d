import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'bg',
  codePage: 'windows-1251',
  hasManyForms: true
}
