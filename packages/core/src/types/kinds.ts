import type {kindsByRule} from '../options/rule-levels.ts'

export type RuleId = keyof typeof kindsByRule
type KindOf<Rule extends RuleId> = (typeof kindsByRule)[Rule][number]

export type TypoKind = KindOf<'typo'>
export type SuspectKind = KindOf<'suspect-word'>
export type SyntaxKind = Exclude<KindOf<'leftover'>, 'key' | 'placeholder'>

/** The `source:ruleId` of a plugin's message. */
export type PluginKind = `${string}:${string}`

/** The id of one of a grammar server's rules. */
export type GrammarKind = string & {}

/** The sort of fault that a finding is, within its rule. */
export type Kind = KindOf<RuleId> | PluginKind | GrammarKind

/** An `error` fails a run at `failOn: 'typo'`, and a `warn` only at `'any'`. */
export type Severity = 'warn' | 'error'
