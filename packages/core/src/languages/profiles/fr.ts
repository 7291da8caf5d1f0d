import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'fr',
  packages: {fr: 'dictionary-fr'},
  elision: /^(?:[cdjlmnst]|qu|jusqu|lorsqu|puisqu|quoiqu)'(?=.)/i,
  inflections: [
    [/(?<![sxz])s$|(?<=[ae]u)x$/, ''],
    [/aux$/, 'al']
  ]
}
