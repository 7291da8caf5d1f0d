import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'he',
  // Doubling is a part of the grammar.
  rightlyDoubled: /./,
  // Geresh and gershayim, for which dictionaries and most typists use the plain quotation marks.
  innerMarks: /(?<=[א-ת])["׳״”](?=[א-ת])|(?<=[א-ת])׳/g,
  respellings: [
    {toDictionary: (word) => ["'", '"'].map((mark) => word.replace(/['"׳״”]/g, mark).replace(/\p{M}/gu, ''))}
  ],
  codePage: 'windows-1255'
}
