import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'lv',
  codePage: 'windows-1257',
  hasManyForms: true
}
