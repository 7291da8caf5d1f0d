import {readFileSync} from 'node:fs'
import path from 'node:path'
import {decodeProse} from '../../site/sources/prose.ts'
import {decodeSource} from '../../site/sources/source-index.ts'
import type {Decoded} from '../../support/encoding.ts'
import {encodeText} from '../../support/encoding.ts'
import {causeOf, LangspellError} from '../../support/errors.ts'
import {asSpelled} from '../../support/letters.ts'
import {displayPath} from '../../support/paths.ts'
import {writeWhole} from '../../support/safe-write.ts'
import type {Format} from './formats/difference.ts'
import {differenceBetween, Embedded, objectionTo} from './formats/difference.ts'
import {formatOf} from './formats/index.ts'
import {elementNames} from './formats/script.ts'

/** A change to one source, proved to alter nothing but one piece of its prose. */
export interface Edit {
  /** The line before and after, in three parts. */
  lead: string
  removed: string
  added: string
  tail: string
  /** What kind of text it is, for the checks that look beyond this file. */
  isHeading: boolean
  /** The whole string, if the text is one in data or in code. */
  stringValue?: string
  apply(): void
}

/** Characters that could be syntax in a template language, which no parser here would notice. */
const risky = /[<>&{}\\`*_[\]|#$@"%\p{Cc}]/u

function fits(decoded: Decoded, text: string): boolean {
  try {
    encodeText({...decoded, text})
    return true
  } catch {
    return false
  }
}

function isReplacement({before, after}: {before: string; after: string}, word: string, replacement: string): boolean {
  const [from, to, old, wanted] = [before, after, word, replacement].map((text) =>
    asSpelled(decodeProse(text).text).replace(/\s+/g, ' ')
  ) as [string, string, string, string]
  for (let at = from.indexOf(old); at !== -1; at = from.indexOf(old, at + 1))
    if (from.slice(0, at) + wanted + from.slice(at + old.length) === to) return true
  return false
}

/** The smallest change that makes one text another. Entities and soft hyphens in the rest stay as they were written. */
function smallestChange(
  written: string,
  word: string,
  wanted: string
): {start: number; end: number; text: string} | undefined {
  const decoded = decodeProse(written)
  const now = decoded.text
  const plain = (text: string): string => asSpelled(text).replace(/\s+/g, ' ')
  if (plain(now) !== plain(word)) return undefined
  const isSame = (a: string | undefined, b: string | undefined): boolean =>
    a !== undefined && b !== undefined && plain(a) === plain(b)
  let head = 0
  while (isSame(now[head], wanted[head])) head++
  let tail = 0
  while (tail < Math.min(now.length, wanted.length) - head && isSame(now.at(-1 - tail), wanted.at(-1 - tail))) tail++
  const start = head === 0 ? 0 : decoded.ends[head - 1]!
  return {
    start,
    end: head + tail === now.length ? start : decoded.ends[now.length - tail - 1]!,
    text: wanted.slice(head, wanted.length - tail)
  }
}

/** One source file, edited in memory until it is saved. Places are those in the file as it was read. */
export class SourceEditor {
  readonly file: string
  readonly original: Uint8Array
  readonly #decoded: Decoded
  readonly #format: Format | undefined
  readonly #done: {start: number; end: number; growth: number}[] = []
  #text: string
  #parsed: Embedded | undefined

  constructor(file: string) {
    this.file = file
    this.original = readFileSync(file)
    this.#decoded = decodeSource(this.original, file)
    this.#text = this.#decoded.text
    this.#format = formatOf(file)
  }

  /** The edit that replaces a word at a place, or why there can be none. */
  propose(place: {start: number; end: number}, word: string, replacement: string): Edit | string {
    const decoded = this.#decoded
    if (!this.#format) return `no parser can prove an edit to a ${path.extname(this.file)} file safe`
    if (!fits(decoded, decoded.text) || Buffer.compare(this.original, encodeText(decoded)) !== 0)
      return `the file is not valid ${decoded.encoding}`
    if (this.#done.some(({start, end}) => start < place.end && place.start < end))
      return 'it overlaps another correction'
    const shift = this.#done.reduce((sum, {end, growth}) => sum + (end <= place.start ? growth : 0), 0)
    const [head, removed, rest] = [
      this.#text.slice(0, place.start + shift),
      this.#text.slice(place.start + shift, place.end + shift),
      this.#text.slice(place.end + shift)
    ]
    const change = smallestChange(removed, word, replacement)
    if (!change) return word.includes(' ') ? 'there is markup inside it' : 'the file has changed'
    if (risky.test(change.text)) return 'the change could break the markup'
    try {
      this.#parsed ??= new Embedded(this.#format, this.#text)
    } catch (error) {
      return `the file does not parse: ${causeOf(error).split('\n', 1)[0]}`
    }

    let objection = ''
    // A plain apostrophe ends a string that is in single quotes, and a curly one does not.
    for (const text of new Set([change.text, change.text.replaceAll("'", '’')])) {
      const added = removed.slice(0, change.start) + text + removed.slice(change.end)
      const proof = fits(decoded, text)
        ? this.#prove(head + added + rest, word, replacement)
        : `${decoded.encoding} cannot hold the correction`
      if (typeof proof === 'string') objection ||= proof
      else {
        const apply = (): void => {
          this.#text = head + added + rest
          this.#parsed = proof.parsed
          this.#done.push({...place, growth: added.length - removed.length})
        }
        return {
          lead: /[^\r\n]*$/.exec(head.slice(-200))![0],
          removed,
          added,
          tail: /^[^\r\n]*/.exec(rest.slice(0, 200))![0],
          ...proof,
          apply
        }
      }
    }
    return objection
  }

  /** Writes the applied edits in the file's own encoding, and gives the new content. */
  async save(): Promise<Uint8Array> {
    const content = encodeText({...this.#decoded, text: this.#text})
    if (this.#done.length > 0) await replaceContent(this.file, this.original, content)
    return content
  }

  #prove(
    edited: string,
    word: string,
    replacement: string
  ): (Pick<Edit, 'isHeading' | 'stringValue'> & {parsed: Embedded}) | string {
    const broken = "the change would alter the file's structure"
    let parsed: Embedded
    try {
      parsed = new Embedded(this.#format!, edited)
    } catch {
      return broken
    }
    const difference = differenceBetween(this.#parsed!, parsed)
    if (!difference) return "it is in a template's expression or a comment, as an argument or a translation key is"
    const objection = objectionTo(difference)
    if (objection || !difference.text || !isReplacement(difference.text, word, replacement)) return objection ?? broken
    const {trail, text} = difference
    const isHeading =
      trail.some(({node}) => node.type === 'heading' || /^h[1-6]$/.test(String(node.tag))) ||
      elementNames(trail).some((name) => /^h[1-6]$/.test(name))
    const {node, key} = trail.at(-1)!
    const isDocumentText =
      node.type === 'text' ||
      node.type === 'JSXText' ||
      (key === 'text' && trail.some((step) => step.key === 'children' && 'tag' in step.node))
    return {parsed, isHeading, stringValue: isDocumentText ? undefined : text.before}
  }
}

/** Replaces a file's content, unless somebody else has changed it. */
export async function replaceContent(file: string, expected: Uint8Array, content: Uint8Array): Promise<void> {
  try {
    if (Buffer.compare(readFileSync(file), expected) !== 0) throw new Error('it changed in the meantime')
  } catch (error) {
    throw new LangspellError(`Cannot edit ${displayPath(file)}: ${causeOf(error)}`)
  }
  await writeWhole(file, content)
}
