import type {Speller} from '../dictionaries/speller.ts'
import {lazyByKey} from '../lazy.ts'
import {capitalise, lowerCase, withoutAccents} from '../letters.ts'
import {slipBetween} from './slips.ts'

/** What is known of a dictionary's spelling without asking its engine. */
interface Letters {
  alphabet: string[]
  /** For a plain letter, its accented forms. */
  accented: Map<string, string[]>
  /** Marks each hashed run of three letters that the dictionary has. */
  trigrams: Uint8Array
}

const tableSize = 1 << 18

function trigramAt(text: string, at: number): number {
  return (text.charCodeAt(at) * 4099 + text.charCodeAt(at + 1) * 67 + text.charCodeAt(at + 2)) & (tableSize - 1)
}

const lettersOf = lazyByKey((speller: Speller): Letters => {
  const counts = new Uint32Array(0x10000)
  const trigrams = new Uint8Array(tableSize)
  let total = 0
  for (const {aff, dic} of speller.read()) {
    const endings = aff.match(/^[SP]FX.*/gm)?.map((rule) => rule.split(/\s+/)[3]) ?? []
    const text = lowerCase([dic, ...new Set(endings)].join('\n').replace(/[/\t].*/g, ''), speller.language)
    total += text.length
    for (let at = 0; at < text.length; at++) {
      counts[text.charCodeAt(at)]!++
      trigrams[trigramAt(text, at)] = 1
    }
  }
  const alphabet: string[] = []
  for (const [code, count] of counts.entries())
    if (count * 20_000 > total && /[\p{L}']/u.test(String.fromCharCode(code))) alphabet.push(String.fromCharCode(code))
  const accented = new Map(
    alphabet.map((plain) => [plain, alphabet.filter((letter) => letter !== plain && withoutAccents(letter) === plain)])
  )
  return {alphabet, accented, trigrams}
})

function oneEditFrom(word: string, alphabet: string[]): string[] {
  const edits: string[] = []
  for (let at = 0; at <= word.length; at++) {
    const [head, tail, rest] = [word.slice(0, at), word.slice(at), word.slice(at + 1)]
    if (tail) edits.push(head + rest)
    if (rest) edits.push(head + rest[0] + tail[0] + rest.slice(1))
    for (const letter of alphabet) {
      edits.push(head + letter + tail)
      if (tail) edits.push(head + letter + rest)
    }
  }
  return edits
}

/** The word with its accents put on in other ways, and with `ue` and the like as one letter. */
function reaccented(word: string, accented: Letters['accented']): string[] {
  let forms = [{text: '', accents: 0}]
  for (const plain of withoutAccents(word)) {
    forms = forms.flatMap(({text, accents}) => [
      {text: text + plain, accents},
      ...(accents < 3 && forms.length < 300
        ? (accented.get(plain) ?? []).map((letter) => ({text: text + letter, accents: accents + 1}))
        : [])
    ])
  }
  const umlauts = word.replace(/ae/g, 'ä').replace(/oe/g, 'ö').replace(/ue/g, 'ü')
  return [
    ...forms.map(({text}) => text),
    umlauts,
    umlauts.replace(/ss/g, 'ß'),
    word.replace(/ss/g, 'ß'),
    word.replace(/ß/g, 'ss'),
    word.replace(/oe/g, 'œ')
  ]
}

/** Where an ending meets its stem there can be a run of letters that neither has, so the last few are not held to it. */
function isPlausible(word: string, trigrams: Uint8Array): boolean {
  let unseen = 0
  for (let at = 0; at + 3 <= word.length; at++) {
    if (!trigrams[trigramAt(word, at)] && (at + 4 < word.length || ++unseen > 1)) return false
  }
  return true
}

/**
 * The dictionary's words one edit from a lower-case word, or different only in accents or capitals, in a fixed order.
 * A look-up takes up to a millisecond in a language with compounds, so slips that cost over `maxCost` are not tried.
 */
export function dictionaryNeighbours(
  word: string,
  mayBeCapitalised: boolean,
  maxCost: number,
  speller: Speller
): string[] {
  const {alphabet, accented, trigrams} = lettersOf(speller)
  const found = new Set<string>()
  for (const candidate of new Set([word, ...reaccented(word, accented), ...oneEditFrom(word, alphabet)])) {
    if (candidate.length < 2 || !isPlausible(candidate, trigrams) || /^'|'$/.test(candidate)) continue
    if (maxCost < Number.POSITIVE_INFINITY && (slipBetween(word, candidate, speller.language, 1)?.cost ?? 0) > maxCost)
      continue
    const capital = mayBeCapitalised || candidate === word ? capitalise(candidate, speller.language) : undefined
    // What passes in lower case passes with a capital too, so one look-up rules out most.
    if (capital && !speller.accepts(capital)) continue
    const form = speller.accepts(candidate) ? candidate : capital
    if (form) found.add(form)
  }
  return [...found]
}
