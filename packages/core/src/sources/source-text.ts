import {maskCharacter, type Span} from '../text/block.ts'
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
  /** The rest of its message. */
  before: string
  after: string
}

/** One entry of a translation file. Its plural branches and paragraphs are texts. */
export interface TranslationEntry {
  key: string
  placeholders: Placeholder[]
  /** The source language's placeholders, where the file itself has that text, as gettext's do. */
  expected?: Placeholder[]
  /** It is the source language's text of an entry that has no translation. */
  isOriginal?: boolean
}

/**
 * A paragraph, label, attribute or string of a source file. A reader gives one for all that it does not know to be code,
 * a key or syntax, and must say of each what becomes of its words and whether it may be edited.
 */
export interface SourceText extends PlacedText {
  /**
   * - `shown`: readers see it whenever the file is used, so it is checked.
   * - `possible`: it could reach a page or be code, so its words are counted.
   * - `unread`: the reader could not read this stretch, so its words are counted and a notice gives `objection` as why.
   */
  status: 'shown' | 'possible' | 'unread'
  /** Why it is not safe to edit. It is `false` only where the format's parser calls it prose, and it is no key. */
  objection: string | false
  role: 'text' | 'attribute' | 'value'
  /** The attribute's name, or the value's key. */
  name?: string
  /** As the file gives it. */
  lang?: string
  /** The markup asks for it not to be checked. */
  isOff?: boolean
  isHeading?: boolean
  /** It is in a block quote or a `<q>`. */
  isQuotation?: boolean
  /** What it has in square brackets may be the label of a link that another file defines. */
  mayHaveLabels?: boolean
  /** It is in front matter, which pages show any number of times. */
  isFront?: boolean
  /** The key by which a component has it translated, which for a sentence is often the sentence itself. */
  key?: string
  entry?: TranslationEntry
  /** It is an attribute whose value has a message's placeholders and plural syntax. */
  isMessage?: boolean
  /** Gives new text as the file must have it, where that takes escapes. */
  escape?(text: string): string
}

/** All that is known of a text beside its characters. */
export type Traits = Omit<SourceText, keyof PlacedText>

export interface Reading {
  texts: SourceText[]
  /** The language of the whole file, from its front matter or header. */
  lang?: string
  /** The text of its code samples. */
  code?: string
  /** Where those samples are. */
  samples?: Span[]
  /** Words that its comments ask to ignore. */
  ignoredWords?: string[]
}

/** All that readers see of some texts, in one. */
export function shownText(texts: SourceText[]): string {
  return texts.flatMap(({status, text}) => (status === 'shown' ? text : [])).join(' ')
}

export interface ReadContext {
  /** An absolute path, from which the project's compilers are looked for. */
  file: string
  /** Every value is a message, whatever its key. */
  isTranslation?: boolean
}

/** Gives a file's prose. Throws a `SyntaxFault` only if the fault makes the whole file useless to its host too. */
export type Reader = (text: string, context: ReadContext) => Reading

export class SyntaxFault extends Error {
  readonly offset: number

  constructor(message: string, offset: number) {
    super(message.split('\n', 1)[0]!.replace(/\s*\(\d+:\d+\)$| at line \d+, column \d+:?$|\.$/, ''))
    this.offset = offset
  }
}
