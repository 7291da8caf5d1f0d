import {readFileSync} from 'node:fs'
import {decodeSource, readOrGuess, readProse} from '../sources/read.ts'
import type {ReadContext, SourceText} from '../sources/source-text.ts'
import {groupBy} from '../support/collections.ts'
import {type Decoded, encodeText} from '../support/encoding.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import {lazy} from '../support/lazy.ts'
import {displayPath} from '../support/paths.ts'
import {writeWhole} from '../support/safe-write.ts'
import {type Change, changeFor, plainly, type Request} from './change.ts'

/** A change to one source, proved to alter nothing but one piece of its prose. */
export interface Edit extends Change {
  /** The line before and after, in three parts. */
  lead: string
  removed: string
  added: string
  tail: string
}

const broken = "the change would alter the file's structure"

function fits(decoded: Decoded, text: string): boolean {
  try {
    encodeText({...decoded, text})
    return true
  } catch {
    return false
  }
}

function withChanges(text: string, changes: readonly Change[], spanOf: (change: Change) => [number, number]): string {
  let [result, at] = ['', 0]
  for (const change of changes.toSorted((a, b) => a.start - b.start)) {
    const [from, to] = spanOf(change)
    result += text.slice(at, from) + change.text
    at = to
  }
  return result + text.slice(at)
}

/** One source file as it was read. An edit is safe if the file's reader then gives the same texts but for its word. */
export class SourceEditor {
  readonly file: string
  readonly original: Uint8Array
  readonly #decoded: Decoded
  readonly #context: ReadContext
  readonly #texts = lazy(() => readOrGuess(this.#decoded.text, this.#context).texts)
  /** The last text that passed, which is usually the one to save. */
  #proved: string | undefined

  constructor(context: ReadContext) {
    this.file = context.file
    this.original = readFileSync(this.file)
    this.#decoded = decodeSource(this.original, this.file)
    this.#context = context
  }

  /** For each request its edit, or why there can be none. All are proved in one parse, unless one fails. */
  propose(requests: readonly Request[]): (Edit | string)[] {
    const decoded = this.#decoded
    if (!fits(decoded, decoded.text) || Buffer.compare(this.original, encodeText(decoded)) !== 0)
      return requests.map(() => `the file is not valid ${decoded.encoding}`)
    let reached = -1
    const outcomes = new Map<Request, Change | string>()
    for (const request of requests.toSorted((a, b) => a.start - b.start)) {
      const change = request.start < reached ? 'it overlaps another correction' : this.#changeFor(request)
      if (typeof change !== 'string') reached = request.end
      outcomes.set(request, change)
    }
    const failed = new Set(this.#failing([...outcomes.values()].filter((change) => typeof change !== 'string')))
    return requests.map((request) => {
      let change = outcomes.get(request)!
      if (typeof change === 'string') return change
      if (failed.has(change)) {
        const curly = this.#withCurlyApostrophe(change)
        if (curly.text === change.text || !this.#holds([curly])) return broken
        change = curly
      }
      const {text} = decoded
      const {start, end} = request
      return {
        ...change,
        lead: /[^\r\n]*$/.exec(text.slice(Math.max(0, start - 200), start))![0],
        removed: text.slice(start, end),
        added: text.slice(start, change.start) + change.text + text.slice(change.end, end),
        tail: /^[^\r\n]*/.exec(text.slice(end, end + 200))![0]
      }
    })
  }

  /** Writes some of the proposed edits in the file's own encoding, and gives the new content. */
  async save(edits: readonly Edit[]): Promise<Uint8Array> {
    if (!this.#holds(edits)) throw new LangspellError(`Cannot edit ${displayPath(this.file)}: ${broken}`)
    const content = encodeText({...this.#decoded, text: this.#proved!})
    await replaceContent(this.file, this.original, content)
    return content
  }

  #changeFor(request: Request): Change | string {
    const change = changeFor(request, this.#texts())
    if (typeof change === 'string') return change
    if (!fits(this.#decoded, change.text)) return `${this.#decoded.encoding} cannot hold the correction`
    return this.#decoded.text[change.sourceText.startOf(0) - 1] === "'" ? this.#withCurlyApostrophe(change) : change
  }

  /** A plain apostrophe ends a string that is in single quotes, and a curly one does not. */
  #withCurlyApostrophe(change: Change): Change {
    return fits(this.#decoded, '’') ? {...change, text: change.text.replaceAll("'", '’')} : change
  }

  #failing(changes: Change[]): Change[] {
    if (changes.length === 0 || this.#holds(changes)) return []
    const half = changes.length >> 1
    return half === 0 ? changes : [...this.#failing(changes.slice(0, half)), ...this.#failing(changes.slice(half))]
  }

  #holds(changes: readonly Change[]): boolean {
    const edited = withChanges(this.#decoded.text, changes, ({start, end}) => [start, end])
    if (edited === this.#proved) return true
    let after: SourceText[]
    try {
      after = readProse(edited, this.#context).texts
    } catch {
      return false
    }
    const before = this.#texts()
    const changesIn = groupBy(changes, ({sourceText}) => sourceText)
    const isAsMeant = (sourceText: SourceText, index: number): boolean => {
      const {text, role, name, lang} = after[index]!
      const meant = withChanges(sourceText.text, changesIn.get(sourceText) ?? [], ({from, to}) => [from, to])
      return (
        (text === meant || plainly(text) === plainly(meant)) &&
        role === sourceText.role &&
        name === sourceText.name &&
        lang === sourceText.lang
      )
    }
    if (after.length !== before.length || !before.every(isAsMeant)) return false
    this.#proved = edited
    return true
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
