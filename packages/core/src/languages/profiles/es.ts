import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'es',
  packages: {es: 'dictionary-es'},
  inflections: [
    [/(?<![sx])s$|(?<=[^aeo])es$/, ''],
    [/ces$/, 'z'],
    [/ones$/, 'ón']
  ]
}
