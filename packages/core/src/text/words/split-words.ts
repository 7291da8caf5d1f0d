import {type ForeignScript, isStrayLetter} from '../../languages/scripts.ts'
import {allMatches} from '../../support/collections.ts'
import {asRead, invisibleCharacters} from '../../support/letters.ts'
import {type Joint, maskCharacter} from '../block.ts'
import {isNonWord, url} from './non-words.ts'
import {partingsIn} from './partings.ts'

export interface WordSink {
  /** A token: letters and digits, with the hyphens and apostrophes between them. */
  onToken(start: number, end: number): void
  onNonWord?(start: number, end: number): void
  onForeignScript?(): void
}

/** A byte that could not be decoded stays in its word, so that the finding shows the damage. */
const inWord = `\\p{L}\\p{M}\\p{Nd}\\ufffd${invisibleCharacters}`
/** To JavaScript the zero-width no-break space is a space, and to a reader it is nothing. */
const space = /[^\S\ufeff]/g
const atoms = new RegExp(
  `(?:[${inWord}${maskCharacter}'’·‐‑_/\\\\@#$%&=+~:*<>]|(?<!\\.)\\.(?!\\.)|\\.\\./|(?<![\\p{L}-])--?|(?<!-)-(?!-))+`,
  'gu'
)
const tokens = new RegExp(
  `[\\p{L}\\p{Nd}][${inWord}]*(?:['’·‐‑-][${invisibleCharacters}]*[\\p{L}\\p{Nd}][${inWord}]*)*`,
  'gu'
)
const trailingInvisible = new RegExp(`[${invisibleCharacters}]`)
/** Letters that are symbols in practice: emoji, ordinal marks and the micro sign. */
const symbols = /[\p{Extended_Pictographic}ªºµ]/gu
const mayHaveSymbol = /[©®ªºµ\u203c-\u2062\u2064-\ufffb]/
/** What is right before a fragment: `<code>x</code>s`, `word(s)`, `ami(e)s`, `TV:n`. */
const beforeEnding = new RegExp(`(?:${maskCharacter}['’]?|[\\p{L}\\d${maskCharacter}][([)\\]:*]|[)\\]]['’])$`, 'u')
/** What is right after a fragment: `un<code>x</code>`, `(re)start`. */
const afterBeginning = new RegExp(`^(?:['’]?${maskCharacter}|[)\\]]\\p{L})`, 'u')
const maxFragment = 4

function blank(match: string): string {
  return ' '.repeat(match.length)
}

function isFragment(chunk: string, start: number, end: number): boolean {
  if (end - start === chunk.length) return false
  if (!/[()[\]:*\ufffc]/.test(chunk)) return false
  const before = chunk.slice(Math.max(0, start - 3), start)
  const after = chunk.slice(end, end + 2)
  // A word that brackets cut in two: [T]he, r(eturn), forc[ing].
  if (/^\[\p{Ll}{1,4}\]/u.test(chunk.slice(end, end + 6))) return true
  if (/[[(]\p{L}[\])]$/u.test(before) || (/\p{L}[([]$/u.test(before) && /^[)\]]/.test(after))) return true
  return (
    (end - start <= maxFragment && beforeEnding.test(before)) ||
    (end - start <= maxFragment + 1 && afterBeginning.test(after))
  )
}

/** The part of an atom that decides what it is: without the quotes, emphasis and punctuation around it. */
function coreOf(atom: string): string {
  let start = 0
  let end = atom.length
  while (start < end && "'’>".includes(atom[start]!)) start++
  while (end > start && ".:'’·-".includes(atom[end - 1]!)) end--
  while (end - start > 2 && '*_'.includes(atom[start]!) && atom[start] === atom[end - 1])
    [start, end] = [start + 1, end - 1]
  // A footnote's star, or the number of a heading, before a plain word.
  return atom.slice(start, end).replace(/^(?:\*{1,3}(?=\p{L}{2})|[\d.]*\d\.(?=\p{Lu}\p{Ll}{2}))(?=[\p{L}'’-]+$)/u, '')
}

/** Splits text that has no spaces in it. */
function splitChunk(written: string, offset: number, foreignScript: ForeignScript | undefined, sink: WordSink): void {
  let chunk = written
  if (chunk.includes(':') || /www\./i.test(chunk)) {
    chunk = chunk.replace(url, (match, at: number) => {
      sink.onNonWord?.(offset + at, offset + at + match.length)
      return blank(match)
    })
  }
  if (mayHaveSymbol.test(chunk)) chunk = chunk.replace(symbols, blank)

  for (const {0: whole, index: atomStart} of allMatches(chunk, atoms)) {
    const atomEnd = atomStart + whole.length
    // After a bracket, a slash or hyphen joins two words and starts no path or flag.
    const core = coreOf(/[)\]”"»]/.test(chunk[atomStart - 1] ?? '') ? whole.replace(/^[/-]/, '') : whole)
    const atom = foreignScript ? withoutForeignScript(whole, foreignScript, sink) : whole
    // Scripts without spaces run on into the next word, and only the native stretches can be paths or addresses.
    if (atom !== whole && /[\u2e80-\uffef]/.test(whole.replaceAll(maskCharacter, '')) && atom.trim()) {
      for (const {0: piece, index} of atom.matchAll(/\S+/g))
        splitChunk(piece, offset + atomStart + index, undefined, sink)
    } else if (isNonWord(asRead(core)) || chunk.startsWith('()', atomEnd))
      sink.onNonWord?.(offset + atomStart, offset + atomEnd)
    else {
      for (const {0: token, index} of allMatches(atom, tokens)) {
        const start = atomStart + index
        let end = start + token.length
        while (trailingInvisible.test(chunk[end - 1]!)) end--
        const isEndingOfForeign = atom !== whole && token.length <= maxFragment && /['’-]/.test(atom[index - 1] ?? '')
        if (!isEndingOfForeign && !isFragment(chunk, start, end)) sink.onToken(offset + start, offset + end)
      }
    }
  }
}

function withoutForeignScript(atom: string, foreignScript: ForeignScript, sink: WordSink): string {
  return foreignScript.replace(atom, (run, at) => {
    if (isStrayLetter(run, atom, at)) return run
    sink.onForeignScript?.()
    return blank(run)
  })
}

/** One word in Latin letters, with only harmless punctuation around it. Most of any page is such words. */
const loneWord = /^([("“«‘]*)([A-Za-zÀ-ÖØ-öø-ſ]+(?:['’-][A-Za-zÀ-ÖØ-öø-ſ]+)*)[)"”».,;:!?¶]*$/

/** Finds the words in a run of text. */
export function splitWords(
  text: string,
  foreignScript: ForeignScript | undefined,
  sink: WordSink,
  joints: Joint[] = []
): void {
  const isLatin = foreignScript?.isOwnLatin ?? true
  for (let start = 0; start < text.length; ) {
    space.lastIndex = start
    const end = space.test(text) ? space.lastIndex - 1 : text.length
    const chunk = text.slice(start, end)
    const lone = isLatin && chunk.length < 200 && loneWord.exec(chunk)
    if (lone) sink.onToken(start + lone[1]!.length, start + lone[1]!.length + lone[2]!.length)
    else if (/\p{L}/u.test(chunk)) {
      for (const edge of [...partingsIn(text, start, end, joints), end]) {
        splitChunk(text.slice(start, edge), start, foreignScript, sink)
        start = edge
      }
    }
    start = end + 1
  }
}
