import {lazyByKey} from '../../support/lazy.ts'
import {withoutAccents} from '../../support/letters.ts'
import {lowerCase} from '../casing.ts'
import type {HunspellPair} from './hunspell-pair.ts'

const tableBits = 24
/** The most that an ending is taken to replace of its stem. */
const maxStripped = 3

function step(hash: number, code: number): number {
  return Math.imul(hash ^ code, 0x9e3779b1) + 1
}

function* oneEditFrom(word: string, alphabet: string[]): Iterable<string> {
  for (let at = 0; at <= word.length; at++) {
    const [head, tail, rest] = [word.slice(0, at), word.slice(at), word.slice(at + 1)]
    if (tail) yield head + rest
    if (rest) yield head + rest[0] + tail[0] + rest.slice(1)
    for (const letter of alphabet) {
      yield head + letter + tail
      if (tail) yield head + letter + rest
    }
  }
}

/**
 * The words that a dictionary lists, for a language that has no trie: each a stem with a prefix and an ending from the
 * affix file. It allows too much, so the engine has the last word, but it allows no compound that is merely possible.
 */
export class StemIndex {
  readonly #roots = new Uint8Array(2 ** (tableBits - 3))
  readonly #prefixes: string[]
  readonly #endings: Set<string>
  readonly #alphabet: string[] = []

  constructor(pairs: HunspellPair[], language: string) {
    const affixes = (side: string): string[] =>
      pairs.flatMap(({aff}) =>
        [...aff.matchAll(new RegExp(`^${side}FX\\s+\\S+\\s+\\S+\\s+([^\\s/\\d]+)`, 'gm'))].map(([, added]) =>
          lowerCase(added!, language)
        )
      )
    this.#prefixes = [...new Set(affixes('P'))]
    this.#endings = new Set(['', ...affixes('S')])
    const stems = lowerCase(
      pairs
        .map(({dic}) => dic)
        .join('\n')
        .replace(/[/\t\r].*/g, ''),
      language
    ).normalize('NFC')
    const counts = new Uint32Array(0x10000)
    for (let start = 0, end = 0; start < stems.length; start = end + 1) {
      end = (stems.indexOf('\n', start) + 1 || stems.length + 1) - 1
      for (let at = start, hash = 0; at < end; at++) {
        counts[stems.charCodeAt(at)]!++
        hash = step(hash, stems.charCodeAt(at))
        if (end - at <= maxStripped + 1)
          this.#roots[hash >>> (35 - tableBits)]! |= 1 << ((hash >>> (32 - tableBits)) & 7)
      }
    }
    for (const [code, count] of counts.entries())
      if (count * 20_000 > stems.length && /[\p{L}']/u.test(String.fromCharCode(code)))
        this.#alphabet.push(String.fromCharCode(code))
  }

  /** Whether a lower-case word could be a form of a listed one. */
  mayHave(word: string): boolean {
    return (
      this.#hasRoot(word, 0) ||
      this.#prefixes.some((prefix) => word.startsWith(prefix) && this.#hasRoot(word, prefix.length))
    )
  }

  /** The possible words that are one edit from a lower-case word, or that differ from it only in accents. */
  near(word: string): string[] {
    const edited = new Set([word, ...this.#reaccented(word), ...oneEditFrom(word, this.#alphabet)])
    return [...edited].filter((each) => each.length > 1 && this.mayHave(each))
  }

  #hasRoot(word: string, from: number): boolean {
    for (let at = from, hash = 0; at < word.length; at++) {
      hash = step(hash, word.charCodeAt(at))
      const isRoot = this.#roots[hash >>> (35 - tableBits)]! & (1 << ((hash >>> (32 - tableBits)) & 7))
      if (isRoot && (at - from > 1 || word.length < 6) && this.#endings.has(word.slice(at + 1))) return true
    }
    return false
  }

  #reaccented(word: string): string[] {
    let forms = [{text: '', accents: 0}]
    for (const plain of withoutAccents(word)) {
      const accented = this.#accentedForms(plain)
      forms = forms.flatMap(({text, accents}) => [
        {text: text + plain, accents},
        ...(accents < 3 && forms.length < 300
          ? accented.map((letter) => ({text: text + letter, accents: accents + 1}))
          : [])
      ])
    }
    return forms.map(({text}) => text)
  }

  readonly #accentedForms = lazyByKey((plain: string) =>
    this.#alphabet.filter((letter) => letter !== plain && withoutAccents(letter) === plain)
  )
}
