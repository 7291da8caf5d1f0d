import {ensure} from '../../support/lazy.ts'
import {asSpelled} from '../../support/letters.ts'
import {primaryLanguage} from '../../tags/match.ts'
import {capitalise, upperCase} from '../casing.ts'
import {baseForms} from './base-forms.ts'
import {withoutFlags} from './list-file.ts'

/** A word with the text around it, which a phrase needs. */
export interface WordInText {
  word: string
  before: string
  after: string
}

interface Phrase {
  entry: string
  /** The phrase's words and separators in turn, words at the even indices. */
  pieces: string[]
}

const separators = /([^\p{L}\p{M}\p{Nd}'·]+)/u

/** The same for any letter case, in Turkish and German too. */
function caseKey(word: string): string {
  return word.toUpperCase().replaceAll('İ', 'I')
}

function piecesOf(text: string): string[] {
  return asSpelled(text)
    .replace(/(?<![\p{L}\p{M}\p{Nd}])'|'(?![\p{L}\p{Nd}])/gu, '"')
    .split(separators)
}

/** A lower-case entry matches capitalised too, and an entry with capitals must keep them. */
function fitsCase(entry: string, word: string, tag: string): boolean {
  return word === entry || word === capitalise(entry, tag) || word === upperCase(entry, tag)
}

function fits(entry: string, word: string, tag: string): boolean {
  return baseForms(word, primaryLanguage(tag)).some((form) => fitsCase(entry, form, tag))
}

function standsIn(phrase: string[], text: string[], offset: number, tag: string): boolean {
  return phrase.every((piece, index) => {
    const found = text[offset + index] ?? ''
    if (index % 2 === 0) return piece === '' || fits(piece, found, tag)
    // Punctuation at a phrase's edge, as in "approx.", may have more after it in the text.
    if (index === phrase.length - 2 && phrase.at(-1) === '') return found.startsWith(piece)
    return index === 1 && phrase[0] === '' ? found.endsWith(piece) : found === piece
  })
}

/** The entries of a word list, ready to match. An entry with a space, hyphen or full stop in it is a phrase. */
export class WordSet {
  readonly #words = new Map<string, {entry: string; spelled: string}[]>()
  readonly #phrases = new Map<string, Phrase[]>()

  constructor(entries: Iterable<string>) {
    for (const entry of entries) {
      this.#add(entry, entry)
      // Nothing tells `TCP/IP` from a word with flags, so it counts as both.
      const stem = withoutFlags(entry)
      if (stem) this.#add(entry, stem)
    }
  }

  #add(entry: string, text: string): void {
    const pieces = piecesOf(text)
    if (pieces.length === 1) ensure(this.#words, caseKey(pieces[0]!), () => []).push({entry, spelled: pieces[0]!})
    else for (const key of new Set(pieces.map(caseKey))) ensure(this.#phrases, key, () => []).push({entry, pieces})
  }

  /** The entries that cover a word where it stands. */
  matches({word, before, after}: WordInText, tag: string): string[] {
    const spelled = asSpelled(word)
    const forms = baseForms(spelled, primaryLanguage(tag))
    const words = forms.flatMap((form) =>
      (this.#words.get(caseKey(form)) ?? []).filter((each) => fitsCase(each.spelled, form, tag))
    )
    const phrases = forms.flatMap((form) => this.#phrases.get(caseKey(form)) ?? [])
    if (phrases.length === 0) return words.map(({entry}) => entry)

    const lead = piecesOf(`${before}x`).slice(0, -1)
    const text = [...lead, spelled, ...piecesOf(`x${after}`).slice(1)]
    const standing = phrases.filter(({pieces}) =>
      pieces.some((piece, index) => index % 2 === 0 && piece !== '' && standsIn(pieces, text, lead.length - index, tag))
    )
    return [...words, ...standing].map(({entry}) => entry)
  }
}
