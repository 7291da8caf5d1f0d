import type {Profile} from './profile.ts'

/** The word with each choice of its `ss` written as `ß`. */
function sharpSForms(word: string): string[] {
  const [first = '', ...rest] = word.split('ss')
  return rest.length > 5
    ? [word]
    : rest.reduce((forms, piece) => forms.flatMap((form) => [`${form}ss${piece}`, `${form}ß${piece}`]), [first])
}

export const profile: Profile = {
  language: 'de',
  packages: {de: 'dictionary-de'},
  apostropheEnding: /(?<=.)'s$/i,
  compounds: {links: ['s']},
  inflections: [
    [/(?<!s)s$|(?<=e|el|er)n$|(?<!e)e$/, ''],
    [/(?<!e)e[nsr]$|(?<=in)nen$/, '']
  ],
  respellings: [
    {tags: /^de-(?:CH|LI)\b/, toDictionary: sharpSForms, fromDictionary: (word) => word.replaceAll('ß', 'ss')}
  ],
  // The stem of a verb, before a hyphen.
  isRegular: ({word, after, has}) => /[‐‑-]/.test(after) && word.length > 4 && has(`${word}en`)
}
