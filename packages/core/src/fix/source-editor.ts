import {readFileSync} from 'node:fs'
import {decodeSource, readOrGuess, readProse} from '../sources/read.ts'
import type {ReadContext, SourceText} from '../sources/source-text.ts'
import {groupBy} from '../support/collections.ts'
import {type Decoded, encodeText} from '../support/encoding.ts'
import {attempt, causeOf, LangspellError} from '../support/errors.ts'
import {lazy} from '../support/lazy.ts'
import {displayPath} from '../support/paths.ts'
import {writeWhole} from '../support/safe-write.ts'
import {type Edit, editFor, plainly, type Replacement} from './edit.ts'

/** An edit's line before and after, in three parts. */
export interface Preview {
  lead: string
  removed: string
  added: string
  tail: string
}

const broken = "the change would alter the file's structure"

function fits(decoded: Decoded, text: string): boolean {
  return attempt(() => encodeText({...decoded, text})) !== undefined
}

function withEdits(text: string, edits: readonly Edit[], changeOf: (edit: Edit) => [number, number, string]): string {
  let [result, at] = ['', 0]
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const [from, to, added] = changeOf(edit)
    result += text.slice(at, from) + added
    at = to
  }
  return result + text.slice(at)
}

/** One source file as it was read. An edit is safe if the file's reader then gives the same texts but for its word. */
export class SourceEditor {
  readonly file: string
  readonly original: Uint8Array
  readonly texts: () => SourceText[] = lazy(() => readOrGuess(this.#decoded.text, this.#context).texts)
  readonly #decoded: Decoded
  readonly #context: ReadContext
  /** The last text that passed, which is usually the one to save. */
  #proved: string | undefined

  constructor(context: ReadContext) {
    this.file = context.file
    this.original = readFileSync(this.file)
    this.#decoded = decodeSource(this.original, this.file)
    this.#context = context
  }

  get text(): string {
    return this.#decoded.text
  }

  /** For each replacement its edit, or why there can be none. All are proved in one parse, unless one fails. */
  propose(replacements: readonly Replacement[]): (Edit | string)[] {
    const decoded = this.#decoded
    if (!fits(decoded, decoded.text) || Buffer.compare(this.original, encodeText(decoded)) !== 0)
      return replacements.map(() => `the file is not valid ${decoded.encoding}`)
    let reached = -1
    const outcomes = new Map<Replacement, Edit | string>()
    for (const replacement of replacements.toSorted((a, b) => a.start - b.start)) {
      const edit = replacement.start < reached ? 'it overlaps another correction' : this.#editFor(replacement)
      if (typeof edit !== 'string') reached = replacement.end
      outcomes.set(replacement, edit)
    }
    const failed = new Set(this.#failing([...outcomes.values()].filter((edit) => typeof edit !== 'string')))
    return replacements.map((replacement) => {
      const edit = outcomes.get(replacement)!
      if (typeof edit === 'string' || !failed.has(edit)) return edit
      const curly = this.#withCurlyApostrophe(edit)
      return curly.text !== edit.text && this.#holds([curly]) ? curly : broken
    })
  }

  preview({word: {start, end}, ...edit}: Edit): Preview {
    const {text} = this.#decoded
    return {
      lead: /[^\r\n]*$/.exec(text.slice(Math.max(0, start - 200), start))![0],
      removed: text.slice(start, end),
      added: text.slice(start, edit.start) + edit.written + text.slice(edit.end, end),
      tail: /^[^\r\n]*/.exec(text.slice(end, end + 200))![0]
    }
  }

  /** Writes some of the proposed edits in the file's own encoding, and gives the new content. */
  async save(edits: readonly Edit[]): Promise<Uint8Array> {
    if (!this.#holds(edits)) throw new LangspellError(`Cannot edit ${displayPath(this.file)}: ${broken}`)
    const content = encodeText({...this.#decoded, text: this.#proved!})
    await replaceContent(this.file, this.original, content)
    return content
  }

  #editFor(replacement: Replacement): Edit | string {
    const edit = editFor(replacement, this.texts(), this.file)
    if (typeof edit === 'string') return edit
    // As in `**EN**cryption`.
    const before = this.#decoded.text.slice(Math.max(0, replacement.start - 4), replacement.start)
    if (/\p{L}[*_]+$/u.test(before)) return 'it is a piece of a word'
    if (!fits(this.#decoded, edit.written)) return `${this.#decoded.encoding} cannot hold the correction`
    return this.#decoded.text[edit.sourceText.startOf(0) - 1] === "'" ? this.#withCurlyApostrophe(edit) : edit
  }

  /** A plain apostrophe ends a string that is in single quotes, and a curly one does not. */
  #withCurlyApostrophe(edit: Edit): Edit {
    const text = edit.text.replaceAll("'", '’')
    return fits(this.#decoded, '’') ? {...edit, text, written: edit.sourceText.escape?.(text) ?? text} : edit
  }

  #failing(edits: Edit[]): Edit[] {
    if (edits.length === 0 || this.#holds(edits)) return []
    const half = edits.length >> 1
    return half === 0 ? edits : [...this.#failing(edits.slice(0, half)), ...this.#failing(edits.slice(half))]
  }

  #holds(edits: readonly Edit[]): boolean {
    const edited = withEdits(this.#decoded.text, edits, ({start, end, written}) => [start, end, written])
    if (edited === this.#proved) return true
    const after = attempt(() => readProse(edited, this.#context).texts)
    if (!after) return false
    const before = this.texts()
    const editsIn = groupBy(edits, ({sourceText}) => sourceText)
    const isAsMeant = (sourceText: SourceText, index: number): boolean => {
      const {text, role, name, lang} = after[index]!
      const meant = withEdits(sourceText.text, editsIn.get(sourceText) ?? [], (edit) => [edit.from, edit.to, edit.text])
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
