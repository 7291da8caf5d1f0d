export type RuleId =
  'typo' | 'forbidden-word' | 'plugin' | 'leftover' | 'grammar' | 'suspect-word' | 'wrong-language' | 'unknown-word'

export type TypoKind =
  | 'misspelling'
  | 'regional-spelling'
  | 'name'
  | 'capital'
  | 'lost-space'
  | 'extra-space'
  | 'doubled-word'
  | 'wrong-article'
  | 'confused-word'
  | 'broken-word'
  | 'escaped-entity'
  | 'apostrophe-for-accent'
  | 'double-decoding'

export type SuspectKind = 'wrong-word' | 'wrong-ending' | 'missing-word' | 'extra-word' | 'look-alike-letters'

export type SyntaxKind = 'object' | 'date' | 'value' | 'template' | 'markdown'

/** The `source:ruleId` of a plugin's message. */
export type PluginKind = `${string}:${string}`

/** The id of one of a grammar server's rules. */
export type GrammarKind = string & {}

/** The sort of fault that a finding is, within its rule. */
export type Kind = TypoKind | SuspectKind | SyntaxKind | 'key' | 'placeholder' | PluginKind | GrammarKind
