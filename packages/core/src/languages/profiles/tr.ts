import type {Profile} from './profile.ts'

const circumflexed: Record<string, string> = {a: 'â', i: 'î', u: 'û'}

/** Most writers leave the circumflex out, and dictionaries have some words with it and some without: kâğıt, kağıt. */
function withOtherCircumflexes(word: string): string[] {
  const plain = word.replaceAll('Î', 'İ').normalize('NFD').replaceAll('\u0302', '').normalize('NFC')
  const marked = [...plain.matchAll(/(?<=[gkl])[au]|(?<=.{3})i$/gi)].map(
    ({0: letter, index}) => plain.slice(0, index) + (circumflexed[letter] ?? letter) + plain.slice(index + 1)
  )
  return [plain, ...marked]
}

export const profile: Profile = {
  language: 'tr',
  codePage: 'windows-1254',
  respellings: [{toDictionary: withOtherCircumflexes}],
  hasManyForms: true,
  casingLocale: 'tr',
  apostropheEnding: /(?<=.)'\p{L}+$/u
}
