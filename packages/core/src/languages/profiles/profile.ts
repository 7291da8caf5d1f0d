/** A word in its place, and the dictionary, for the rules by which a language makes right words of right words. */
export interface WordInPlace {
  word: string
  /** The characters on each side, or `''`. */
  before: string
  after: string
  has(word: string): boolean
}

/** An ending, and what the base form may have in its place. */
export type Ending = [ending: RegExp, ...bases: string[]]

/** All that is known of one language. Whatever it leaves out is handled in a neutral way. */
export interface Profile {
  /** The primary subtag. */
  language: string

  /** The dictionaries that come with langspell: for each tag, its package. */
  packages?: Record<string, string>
  /** What `engine: 'auto'` takes. @default 'hunspell' */
  engine?: 'nspell' | 'hunspell'
  /** Another language tag that is used for the same written language. */
  twin?: string
  /** Changes the tags whose dictionaries may check a text, given best first. */
  dictionaryChain?(chain: string[]): string[]
  /** The `english` option chooses among its regional dictionaries, all of which pass otherwise. */
  hasRegionOption?: boolean
  /** The name of its list of common words, where that is not the language's English name. */
  frequencyList?: string
  /** The code page in which Windows saves its text. @default 'windows-1252' */
  codePage?: string

  /** The locale of its letter case, where that is not the usual one. */
  casingLocale?: string
  /** Two letters that take a capital together. */
  digraph?: string
  /** The middle dot is a letter, and no mark of inclusive writing. */
  hasMiddleDot?: boolean
  /** Ways of writing that differ from the dictionary's, each for the tags that it matches. */
  respellings?: Respelling[]

  /** An elided word at the start of another. */
  elision?: RegExp
  /** A possessive or case ending after an apostrophe. */
  apostropheEnding?: RegExp
  /** That ending may follow any word, and not only a name. */
  endsAnyWord?: boolean
  /** The regular endings that a listed word may take. */
  inflections?: Ending[]
  /** Whether a word that the dictionary lacks is right all the same. */
  isRegular?(place: WordInPlace): boolean
  /** Any words may join into one, which dictionaries allow for only some. */
  compounds?: Compounding
  /** Words have dozens of forms, so one that differs only in its ending is often a gap in the dictionary. */
  hasManyForms?: boolean
  /** It turns up in other languages' text, as loan words, headings and labels. */
  isBorrowedFrom?: boolean
}

export interface Respelling {
  tags?: RegExp
  /** What the dictionary may have for a word that is written so. */
  toDictionary(word: string): string[]
  /** How a suggestion is written. */
  fromDictionary?(word: string): string
}

export interface Compounding {
  /** What may stand between two parts. */
  links: string[]
}
