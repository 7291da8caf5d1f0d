import {rules, subjectOf} from '../rules/index.ts'
import {count} from '../support/numbers.ts'
import type {RuleId} from '../types/kinds.ts'
import type {Finding} from '../types/report.ts'

/** The findings without the unknown words that belong to a passage's language, which the passage's finding stands for. */
export function withoutForeignWords(findings: readonly Finding[]): Finding[] {
  if (!findings.some(({rule}) => rule === 'wrong-language')) return [...findings]
  const foreign = new Set(findings.filter(({isForeign}) => isForeign).map(({word, lang}) => `${lang} ${word}`))
  return findings.filter(({rule, word, lang}) => rule !== 'unknown-word' || !foreign.has(`${lang} ${word}`))
}

/** What the findings of one entry of a list share, beside their rule and language. */
export function entryName({rule, word, context, key, isFallback, suggestions}: Finding): string {
  if (isFallback) return `layout ${suggestions[0]}`
  return rule === 'wrong-language' ? (key ?? word + context.after) : word
}

/** How many entries a rule has. A word counts once for each language. */
export function countWords(findings: readonly Finding[], rule: RuleId): number {
  return new Set(
    findings
      .filter((finding) => finding.rule === rule)
      .map((each) => `${each.lang} ${subjectOf(each, entryName(each))}`)
  ).size
}

/** Such as `3 typos`, for each rule that has findings. The closing line and the failure message both count this way. */
export function talliesOf(findings: readonly Finding[]): {rule: RuleId; text: string}[] {
  const counted = withoutForeignWords(findings)
  return rules.flatMap(({id, noun}) => {
    const amount = countWords(counted, id)
    return amount > 0 ? {rule: id, text: count(amount, noun)} : []
  })
}
