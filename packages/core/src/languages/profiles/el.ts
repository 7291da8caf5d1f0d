import type {Profile} from './profile.ts'

/** Capitals drop their accent, so a word in them may have it on any vowel. */
function withAccentRestored(word: string): string[] {
  if (!/^\p{Lu}{2,}$/u.test(word)) return []
  const lower = word.toLowerCase()
  const forms = [...lower.matchAll(/[αεηιουωϊϋ]/g)].map(({index}) =>
    `${lower.slice(0, index + 1)}\u0301${lower.slice(index + 1)}`.normalize('NFC')
  )
  // With a capital, a form passes as a name too.
  return forms.map((form) => form[0]!.toUpperCase() + form.slice(1))
}

export const profile: Profile = {
  language: 'el',
  respellings: [{toDictionary: withAccentRestored}],
  codePage: 'windows-1253'
}
