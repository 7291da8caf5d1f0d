import {profileOf} from './profiles/index.ts'

export interface Clitics {
  before: string
  core: string
  after: string
}

/** Endings after a middle dot, as in the French étudiant·e·s. */
const inclusiveEndings = /(?:·\p{Ll}{1,7})+$/u

/** Text with each mark of inclusive writing as middle dots, which hold a word together. Its length stays the same. */
export function withMiddleDots(text: string, language: string): string {
  const marks = profileOf(language).inclusive?.marks
  return marks ? text.replace(marks, (mark) => '·'.padEnd(mark.length, '\u00ad')) : text
}

/** Takes off what is tied to a word: an elided article before it, or a possessive, case or inclusive ending after. */
export function splitClitics(word: string, language: string): Clitics {
  if (/^[A-Za-zÀ-ÿ]*$/.test(word)) return {before: '', core: word, after: ''}
  const {elision, apostropheEnding, inclusive, hasMiddleDot} = profileOf(language)
  const before = elision?.exec(word)?.[0] ?? ''
  const endings =
    hasMiddleDot || inclusive?.continuesWord ? null : inclusiveEndings.exec(withMiddleDots(word, language))
  const after = endings ? word.slice(endings.index) : (apostropheEnding?.exec(word)?.[0] ?? '')
  return {before, core: word.slice(before.length, word.length - after.length), after}
}

/** A word with a gender gap as one word, and the means to put the gap back into its correction. */
export function closeGap(word: string, language: string): {closed: string; reopen(correction: string): string} {
  const {inclusive} = profileOf(language)
  const dotted = inclusive?.continuesWord ? withMiddleDots(word, language) : ''
  const [mark] = /·\u00ad?/.exec(dotted) ?? []
  if (!mark) return {closed: word, reopen: (correction) => correction}
  const at = dotted.indexOf(mark)
  const [head, gap, tail] = [word.slice(0, at), word.slice(at, at + mark.length), word.slice(at + mark.length)]
  return {
    closed: head + tail,
    reopen(correction) {
      const cut = correction.endsWith(tail) ? correction.length - tail.length : at
      return correction.slice(0, cut) + gap + correction.slice(cut)
    }
  }
}
