/** A word in its place, and the dictionary, for the rules by which a language makes right words of right words. */
export interface WordInPlace {
  word: string
  /** The characters on each side, or `''`. */
  before: string
  after: string
  has(word: string): boolean
  /** Whether a word is a common one in a language that others borrow from. */
  isLoanWord(word: string): boolean
}

/** An ending, and what the base form may have in its place. */
export type Ending = [ending: RegExp, ...bases: string[]]

/** Some letters, and one spelling for all that sound as they do. */
export type Sound = [letters: RegExp, sound: string]

/** Some words in lower case. */
export interface CommonWords {
  size: number
  has(word: string): boolean
  keys(): Iterable<string>
}

/** All that is known of one language. Whatever it leaves out is handled in a neutral way. */
export interface Profile {
  /** The primary subtag. */
  language: string

  /** The dictionaries that come with langspell: for each tag, its package. */
  packages?: Record<string, string>
  /**
   * A list of all its word forms, in which suggestions are looked for. With `isRight`, its words pass beside those of
   * the built-in dictionary. With `hasPieces`, it has every word of that dictionary, and every piece of its compounds.
   */
  trie?: {package: string; file: string; isRight?: boolean; hasPieces?: boolean}
  /** What `engine: 'auto'` takes. @default 'hunspell' */
  engine?: 'nspell' | 'hunspell'
  /** Changes the tags whose dictionaries may check a text, given best first. */
  dictionaryChain?(chain: string[]): string[]
  /** The `english` option chooses among its regional dictionaries, all of which pass otherwise. */
  hasRegionOption?: boolean
  /** The language whose word frequencies and misspellings it shares, as Croatian does those of `sh`. */
  listsOf?: string
  /** Its common words, where there is a source without the names and slang of that list. */
  commonWords?(): CommonWords
  /** The articles, pronouns and prepositions, where the top of that list does not give them. */
  functionWords?: ReadonlySet<string>
  /** What a known misspelling, in lower case, stands for, where a package has a longer list than `data/` could. */
  knownCorrections?(word: string): string[]
  /** Whether a word is real, but too rare for the dictionary. */
  isRareWord?(word: string): boolean
  varieties?: Varieties
  /** Whether a lower-case word differs from one in another region's dictionary only as the two regions' spellings do. */
  differsByRegion?(word: string, inDictionary: string): boolean
  /** Phrases from other languages that are at home in it. */
  loanPhrases?: string[]
  /** The code page in which Windows saves its text. @default 'windows-1252' */
  codePage?: string

  /** The locale of its letter case, where that is not the usual one. */
  casingLocale?: string
  /** Two letters that take a capital together. */
  digraph?: string
  /** Every noun has a capital, so a capital is no sign of a name. */
  capitalisesNouns?: boolean
  /** Whether a word, given in lower case, needs its capital in any style, as days and nationalities may. */
  needsCapital?(word: string): boolean
  /** A character is a syllable, so a word is longer than it looks. */
  isWrittenInSyllables?: boolean
  /** Its own spellings of one sound, in words without accents, beside those in `sounds.ts`. */
  sounds?: Sound[]
  /** The rows of letter keys. @default QWERTY */
  keyboard?: string[]
  /** Loan words are right with their accents and without. */
  hasOptionalAccents?: boolean
  /** Marks inside a word that are part of it, and that would otherwise end it. */
  innerMarks?: RegExp
  /** Forms that name several genders at once. */
  inclusive?: Inclusive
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
  /** Corrections that follow from its rules, for a lower-case word. */
  repairsOf?(word: string, has: (word: string) => boolean): string[]
  /** What a word in capitals may stand for, given in lower case. @default only that */
  fromUpperCase?(lower: string): string[]
  /** For a word of the trie, the spellings that most writers prefer, if the dictionary has them. */
  usualSpellingsOf?(word: string): string[]
  /** Its own prefixes, beside the Latin and Greek ones that most languages share. */
  prefixes?: ReadonlySet<string>
  /** The words from which a lower-case word could be made with a suffix. */
  derivedFrom?(word: string): string[]
  /** The words that a lower-case word could be the everyday or playful form of. */
  informalFor?(word: string): string[]
  /** The borrowed words from which a lower-case word could be made with this language's endings. */
  borrowedFrom?(word: string): string[]
  /** Any words may join into one, which dictionaries allow for only some. */
  compounds?: Compounding
  /** Some numbers as they are spelled at the start of a compound, so that `3-teilig` passes as `dreiteilig` does. */
  numerals?: string[]
  /** Words have dozens of forms, so one that differs only in its ending is often a gap in the dictionary. */
  hasManyForms?: boolean
  /** It turns up in other languages' text, as loan words, headings and labels. */
  isBorrowedFrom?: boolean

  /** Matches the lower-case text up to the end of a doubled word, when that is right. Without it, none is reported. */
  rightlyDoubled?: RegExp
  /** Matches a doubled preposition whose first ends a clause, with a `|` between the two: `a team to talk to| to learn more`. */
  strandedPreposition?: RegExp
  /** Words agree in gender and number with others that are not their neighbours. */
  hasAgreement?: boolean
  /**
   * Matches right grammar that the model cannot tell from a slip. It is tried on the text around a doubt, with a `|` before
   * the doubted word, and the rival at the end: `a letter |form the bank→from`. A missing word is written `→+to`.
   */
  rightlyUnusual?: RegExp
  /** Where the model is often wrong: the odds that a doubt loses, unless it is one of the usual slips, in the same form. */
  caution?: {odds: number; usualSlips: RegExp}
  /** LanguageTool's rules and categories that are filed under grammar, and on blogs or edited text were about style or mostly wrong. */
  noisyGrammarRules?: ReadonlySet<string>
  /** LanguageTool checks its verbs with a rule that reads the whole text, so such rules cannot all be turned off. */
  hasTextLevelGrammar?: boolean
  /** Whether two words take a hyphen is a matter of house style: carbon neutral, multi-tasking. */
  hyphenatesFreely?: boolean
  articles?: Articles
  confusions?: Confusion[]
  /** Finds an article with a lower-case word, as its group, that is a noun there if it is a verb at all. */
  verbsAsNouns?: {pattern: RegExp; isVerb(word: string, has: (word: string) => boolean): boolean}
  /** Where months take no capital: finds a date up to a month that has one, which is its group. */
  capitalMonths?: RegExp
  /** Matches the text up to the end of such a date, if that is a name. */
  namedDates?: RegExp
  /** Words beside the function words with which sentences often start. */
  sentenceOpeners?: ReadonlySet<string>
  /** For each last vowel, the accents that people type as an apostrophe; and the words whose apostrophe is right. */
  finalAccents?: {of: Record<string, string>; shortened: ReadonlySet<string>}
}

/** How a language's countries spell, all of whose dictionaries are built in. Words are in lower case. */
export interface Varieties {
  /** Whether a word is in some countries' dictionaries and not in others'. */
  isRegional(word: string): boolean
  differByCountry(one: string, other: string): boolean
  variantsOf(word: string): string[]
}

export interface Respelling {
  tags?: RegExp
  /** What the dictionary may have for a word that is written so. */
  toDictionary(word: string): string[]
  /** How such text writes a word of the dictionary. It may not write it otherwise. */
  fromDictionary?(word: string): string
}

export interface Compounding {
  /** What may stand between two parts. */
  links: string[]
  /** What a first part may have lost at its end. */
  droppedEndings?: string[]
}

export interface Inclusive {
  /** Matches each mark inside such a form. The middle dot always is one. */
  marks: RegExp
  /** Where the word goes on after the mark, as it does in Schüler*innenvertretung: the ending that comes first. */
  continuesWord?: RegExp
}

/** Articles that go by the sound after them. */
export interface Articles {
  /** Finds an article and the next word that may not fit, as its two groups. */
  pattern: RegExp
  /** The article that a word takes, or `undefined` where people say both or it may be no article at all. */
  before(word: string, written: string, has: (word: string) => boolean): string | undefined
}

/** A word that is written for another. Its neighbours are regular expressions, in which a space is any white space. */
export interface Confusion {
  word: string
  meant: string
  before?: string
  notBefore?: string
  after?: string
  notAfter?: string
  /** It is surely a slip, but another word could be the one that was meant. */
  isUnsure?: boolean
}
