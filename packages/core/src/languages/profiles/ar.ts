import {vowelMarks} from './notation.ts'
import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'ar',
  // The article and prepositions, which stand by themselves only before a word in Latin letters or a number.
  isRegular: ({word}) => /^[وف]?(?:[بك]?ال|لل|[بكل])?ـ*$/.test(word),
  respellings: [vowelMarks],
  codePage: 'windows-1256'
}
