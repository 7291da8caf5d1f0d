import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'it',
  packages: {it: 'dictionary-it'},
  elision: /^(?:[cdlmnstv]|un|gl|(?:a|da|de|ne|su|co|que|be)ll|quest|nessun|ciascun|tutt|senz|sant|anch)'(?=.)/i,
  inflections: [
    [/(?<=[cg])hi$/, 'o', 'a'],
    [/(?<=[cg])he$/, 'a'],
    [/i$/, 'o', 'e', 'a', 'io'],
    [/e$/, 'a']
  ]
}
