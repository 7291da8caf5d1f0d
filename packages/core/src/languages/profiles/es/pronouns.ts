import {withoutAccents} from '../../../support/letters.ts'

// Pronouns join the end of an infinitive, a gerund or a command, and the verb's stress stays where it was.

type Has = (word: string) => boolean

const pronouns = /^(?:se)?(?:me|te|nos|os)?(?:l[aeo]s?)?$/
/** The vowels of one syllable. */
const nucleus = /[iuü]?[aeoáéó][iu]?(?![aeoáéóíú])|[iuü]?[aeoáéó]|u?[íú]|[iuü]+/g
const acute: Record<string, string> = {a: 'á', e: 'é', i: 'í', o: 'ó', u: 'ú'}

function takesPronouns(verb: string, has: Has): boolean {
  if (/^(?:d[aei]|haz|pon|ten|ven)$/.test(verb)) return true
  if (verb.length < 3 || !has(verb)) return false
  if (/(?:tén|pón|vén)$/.test(verb)) return true
  if (/(?:[aeií]r|[ae]ndo|[ae]mos)$/.test(verb)) return true
  if (/[aei]d$/.test(verb)) return has(verb.replace(/d$/, 'r'))
  // Of the words that end so, only verbs have both of these forms.
  const singular = verb.replace(/n$/, '')
  return /[^áé][ae]$/.test(singular) && !/[áéó]/.test(verb) && has(`${singular}n`) && has(`${singular}s`)
}

function joined(verb: string, ending: string): string {
  // The stress of mantén needs no accent in mantenlo.
  if (/[éó]n$/.test(verb) && ending.match(nucleus)!.length === 1) return withoutAccents(verb) + ending
  const syllables = [...verb.matchAll(nucleus)]
  const fromEnd = /[aeiouns]$/.test(verb) && syllables.length > 1 ? 2 : 1
  const {0: vowels, index} = syllables.at(-fromEnd)!
  if (/[áéíóú]/.test(verb) || fromEnd + ending.match(nucleus)!.length < 3) return verb + ending
  const at = index + (/[aeo]/.test(vowels) ? vowels.search(/[aeo]/) : vowels.length - 1)
  return verb.slice(0, at) + acute[verb[at]!] + verb.slice(at + 1) + ending
}

/** The right spellings of a lower-case word as a verb with pronouns, whatever accents it was given. */
export function asVerbWithPronouns(word: string, has: Has): string[] {
  const forms: string[] = []
  if (!/(?:[mst]e|os|l[aeo]s?)$/.test(word)) return forms
  // An adjective such as "atrapante" is not "atrapan" with "te".
  if (/ante$/.test(word) && has(`${word.slice(0, -3)}r`)) return forms
  for (let at = Math.max(2, word.length - 8); at < word.length - 1; at++) {
    const [head, ending] = [word.slice(0, at), word.slice(at)]
    // A command to ourselves loses its s before `nos` and `se`: vámonos, digámoselo.
    const shortened = /^(?:nos|se)/.test(ending) && withoutAccents(head).endsWith('mo') && withoutAccents(head)
    if (shortened && pronouns.test(ending) && has(`${shortened}s`)) forms.push(joined(shortened, ending))
    if (!pronouns.test(ending) || (ending.startsWith('os') && !/(?:r|ndo)$/.test(head))) continue
    const plain = head.replace(/[áéíóú]/g, withoutAccents)
    const verb = [plain, head, plain.replace(/[eo](?=n$)/, (vowel) => acute[vowel]!)].find((each) =>
      takesPronouns(each, has)
    )
    if (verb) forms.push(joined(verb, ending))
  }
  return forms
}
