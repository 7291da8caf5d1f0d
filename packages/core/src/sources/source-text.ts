import {maskCharacter} from '../text/block.ts'
import type {PlacedText} from '../text/placed-text.ts'

/** In a source's text, stands for something that is shown and is not prose, such as inline code or a variable. */
export const hole: string = maskCharacter
/** In a source's text, stands for inline markup, which shows nothing and may be inside a word. */
export const seam = '\0'

export interface Placeholder {
  /** As it is compared between languages, and as it was written. */
  name: string
  written: string
  start: number
  end: number
}

/** One entry of a translation file. Its plural branches and paragraphs are texts. */
export interface Message {
  key: string
  placeholders: Placeholder[]
  /** The source language's placeholders, where the file itself has that text, as gettext's do. */
  expected?: Placeholder[]
}

/** A paragraph, label, attribute or string of a source file. */
export interface SourceText extends PlacedText {
  role: 'text' | 'attribute' | 'value'
  /** The attribute's name, or the value's key. */
  name?: string
  /** As the file gives it. */
  lang?: string
  /** Readers see it whenever the file is used. Any other text merely could reach a page. */
  isShown?: boolean
  /** The markup asks for it not to be checked. */
  isOff?: boolean
  isHeading?: boolean
  /** It is in front matter, which pages show any number of times. */
  isFront?: boolean
  /** It is code to most hosts and text to some. */
  isDoubtful?: boolean
  /** Why it is not safe to edit. */
  objection?: string
  message?: Message
}

export interface Reading {
  texts: SourceText[]
  /** The language of the whole file, from its front matter or header. */
  lang?: string
  /** The text of its code samples. */
  code?: string
  /** Words that its comments ask to ignore. */
  ignoredWords?: string[]
}

export interface ReadContext {
  /** An absolute path, from which the project's compilers are looked for. */
  file: string
  /** Every value is a message, whatever its key. */
  isTranslation?: boolean
}

/** Gives a file's prose. Throws a `SyntaxFault` if the file is not valid. */
export type Reader = (text: string, context: ReadContext) => Reading

export class SyntaxFault extends Error {
  readonly offset: number

  constructor(message: string, offset: number) {
    super(message.split('\n', 1)[0]!.replace(/\s*\(\d+:\d+\)$| at line \d+, column \d+:?$|\.$/, ''))
    this.offset = offset
  }
}
