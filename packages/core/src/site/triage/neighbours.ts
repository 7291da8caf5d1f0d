import {capitalise, lowerCase} from '../../languages/casing.ts'
import type {Speller} from '../../languages/dictionaries/speller.ts'
import {groupBy} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {withoutAccents} from '../../support/letters.ts'
import {slipBetween} from './slips.ts'

/** What is known of a dictionary's spelling without asking its engine. */
interface Letters {
  alphabet: string[]
  /** For a plain letter, its accented forms. */
  accented: Map<string, string[]>
  /** Marks each hashed run of four letters that the dictionary has. */
  runs: Uint8Array
}

const tableBits = 21

function runAt(text: string, at: number): number {
  let hash = 0
  for (let step = 0; step < 4; step++) hash = Math.imul(hash ^ text.charCodeAt(at + step), 0x9e3779b1)
  return hash >>> (32 - tableBits)
}

const lettersOf = lazyByKey((speller: Speller): Letters => {
  const counts = new Uint32Array(0x10000)
  const runs = new Uint8Array(2 ** tableBits)
  let total = 0
  // Dictionaries that share an affix file, as the English ones do, spell alike.
  for (const [{aff, dic}] of groupBy(speller.read(), (pair) => pair.aff || pair).values()) {
    const endings = aff.match(/^[SP]FX.*/gm)?.map((rule) => rule.split(/\s+/)[3]) ?? []
    const text = lowerCase([dic, ...new Set(endings)].join('\n').replace(/[/\t].*/g, ''), speller.language)
    total += text.length
    for (let at = 0; at < text.length; at++) {
      counts[text.charCodeAt(at)]!++
      runs[runAt(text, at)] = 1
    }
  }
  const alphabet: string[] = []
  for (const [code, count] of counts.entries())
    if (count * 20_000 > total && /[\p{L}']/u.test(String.fromCharCode(code))) alphabet.push(String.fromCharCode(code))
  const accented = new Map(
    alphabet.map((plain) => [plain, alphabet.filter((letter) => letter !== plain && withoutAccents(letter) === plain)])
  )
  return {alphabet, accented, runs}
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

/** How many runs of four letters no dictionary word has. The last is spared, as an ending may make a new one. */
function oddness(word: string, runs: Uint8Array): number {
  let unseen = 0
  for (let at = 0; at + 4 < word.length; at++) if (!runs[runAt(word, at)]) unseen++
  return unseen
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
  const {alphabet, accented, runs} = lettersOf(speller)
  const found = new Set<string>()
  // The seam of a compound is odd in the typed word too, so a correction need only be no odder than that.
  const maxOddness = Math.min(Math.max(1, oddness(word, runs)), 3)
  const isLikely = (candidate: string): boolean =>
    maxCost === Number.POSITIVE_INFINITY || (slipBetween(word, candidate, speller.language, 1)?.cost ?? 0) <= maxCost
  for (const candidate of new Set([word, ...reaccented(word, accented), ...oneEditFrom(word, alphabet)])) {
    if (candidate.length < 2 || oddness(candidate, runs) > maxOddness || /^'|'$/.test(candidate)) continue
    // nspell answers sooner than a slip can be weighed, and Hunspell later.
    if (speller.engine === 'hunspell' && !isLikely(candidate)) continue
    const capital = mayBeCapitalised || candidate === word ? capitalise(candidate, speller.language) : undefined
    // What passes in lower case passes with a capital too, so one look-up rules out most.
    if (capital && !speller.accepts(capital)) continue
    const form = speller.accepts(candidate) ? candidate : capital
    if (form && isLikely(candidate)) found.add(form)
  }
  return [...found]
}
