import {lazyByKey} from '../../support/lazy.ts'
import {withoutAccents} from '../../support/letters.ts'
import {capitalise, lowerCase} from '../casing.ts'
import {readAffixRules} from './affix-rules.ts'
import {AffixStems} from './affix-stems.ts'
import type {HunspellPair} from './hunspell-pair.ts'

const hangulLetters = /[\u1100-\u11ff]/
const sampledLetters = 400_000
const maxStems = 1_000_000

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

/** A pair without the liberties that other people's dictionaries take: tabs, fields of grammar, rules with no condition. */
function stemsOf({aff, dic}: HunspellPair): AffixStems {
  const rules = aff
    .replaceAll('\r', '')
    .replaceAll('\t', ' ')
    .replace(/^[PS]FX +\S+ +(?![YN] +\d)\S+ +\S+ *$/gm, '$& .')
  const lines = dic.length > 8 * maxStems ? dic.split('\n', maxStems).join('\n') : dic
  return new AffixStems(Buffer.from(lines.replace(/[\t ].*/g, '')), readAffixRules(rules))
}

/**
 * The words that a dictionary lists, for a language that has no trie: its stems with their affixes, and no compound
 * that is merely possible. Hunspell takes up to a millisecond to rule a compound out, so it only confirms these.
 */
export class StemIndex {
  readonly #stems: AffixStems[]
  readonly #language: string
  readonly #alphabet: string[] = []
  /** The Korean dictionary has its syllables in pieces. */
  readonly #isDecomposed: boolean

  constructor(pairs: HunspellPair[], language: string) {
    this.#stems = pairs.map(stemsOf)
    this.#language = language
    const sample = pairs.map(({dic}) => {
      const step = Math.ceil(dic.length / sampledLetters) * 1000
      return Array.from({length: Math.ceil(dic.length / step)}, (_, index) =>
        dic.slice(index * step, index * step + 1000)
      ).join('\n')
    })
    const letters = lowerCase(sample.join('\n').replace(/[/\t\r].*/g, ''), language)
    this.#isDecomposed = hangulLetters.test(letters)
    const counts = new Uint32Array(0x10000)
    for (let at = 0; at < letters.length; at++) counts[letters.charCodeAt(at)]!++
    for (const [code, count] of counts.entries())
      if (count * 20_000 > letters.length && /[\p{L}']/u.test(String.fromCharCode(code)))
        this.#alphabet.push(String.fromCharCode(code))
  }

  /** Whether a lower-case word could be a form of a listed one. */
  mayHave(word: string): boolean {
    const forms = this.#isDecomposed ? [word.normalize('NFD')] : [word, capitalise(word, this.#language)]
    return this.#stems.some((stems) => forms.some((form) => stems.of(form, true)))
  }

  /** The possible words that are one edit from a lower-case word, or that differ from it only in accents. */
  near(word: string): string[] {
    const edited = this.#isDecomposed
      ? [
          ...oneEditFrom(word, []),
          ...[...oneEditFrom(word.normalize('NFD'), this.#alphabet)]
            .map((form) => form.normalize('NFC'))
            .filter((form) => !hangulLetters.test(form))
        ]
      : [...this.#reaccented(word), ...oneEditFrom(word, this.#alphabet)]
    return [...new Set([word, ...edited])].filter((each) => each.length > 1 && this.mayHave(each))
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
