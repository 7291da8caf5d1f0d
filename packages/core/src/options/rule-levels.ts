/** Each rule, with the kinds of fault that it tells apart. Those of `plugin` and `grammar` come from elsewhere. */
export const kindsByRule = {
  typo: [
    'misspelling',
    'regional-spelling',
    'name',
    'capital',
    'lost-space',
    'extra-space',
    'doubled-word',
    'wrong-article',
    'confused-word',
    'broken-word',
    'escaped-entity',
    'apostrophe-for-accent',
    'double-decoding'
  ],
  'forbidden-word': [],
  plugin: [],
  leftover: ['object', 'date', 'value', 'template', 'markdown', 'key', 'placeholder'],
  grammar: [],
  'suspect-word': ['wrong-word', 'wrong-ending', 'missing-word', 'extra-word', 'look-alike-letters'],
  'wrong-language': [],
  'unknown-word': []
} as const

export const levels = ['off', 'warn', 'error'] as const
export type Level = (typeof levels)[number]
/** The `rules` option. */
export type RuleLevels = Record<string, Level | undefined>

type Named = {rule: string; kind?: string}

/** A rule or a kind, as the `rules` option names it. */
export function ruleName({rule, kind}: Named): string {
  return kind ? `${rule}/${kind}` : rule
}

export const ruleNames: string[] = Object.entries(kindsByRule).flatMap(([rule, kinds]) =>
  [undefined, ...kinds].map((kind) => ruleName({rule, kind}))
)

export function levelOf(finding: Named & {isFatal?: boolean}, chosen: RuleLevels = {}): Level {
  const failsByDefault = finding.rule === 'typo' || finding.rule === 'forbidden-word' || finding.isFatal
  return chosen[ruleName(finding)] ?? chosen[finding.rule] ?? (failsByDefault ? 'error' : 'warn')
}

/** Whether a rule and all of its kinds are off, so that it need not run. */
export function isWhollyOff(rule: keyof typeof kindsByRule, chosen: RuleLevels): boolean {
  const ofKinds = Object.keys(chosen).filter((name) => name.startsWith(`${rule}/`))
  return chosen[rule] === 'off' && ofKinds.every((name) => chosen[name] === 'off')
}
