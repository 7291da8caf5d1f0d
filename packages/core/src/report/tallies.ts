import type {Finding, Rule} from '../types/report.ts'
import {count} from './wording.ts'

const nouns: Record<Rule, string> = {
  typo: 'typo',
  'forbidden-word': 'forbidden word',
  leftover: 'leftover',
  'suspect-word': 'suspect word',
  'wrong-language': 'unmarked passage',
  'unknown-word': 'unknown word'
}

/** The findings without the unknown words that belong to a passage's language, which the passage's finding stands for. */
export function withoutForeignWords(findings: readonly Finding[]): Finding[] {
  if (!findings.some(({rule}) => rule === 'wrong-language')) return [...findings]
  const foreign = new Set(findings.filter(({isForeign}) => isForeign).map(({word, lang}) => `${lang} ${word}`))
  return findings.filter(({rule, word, lang}) => rule !== 'unknown-word' || !foreign.has(`${lang} ${word}`))
}

/** The distinct words of a rule. For passages, the distinct texts. */
export function countWords(findings: readonly Finding[], rule: Rule): number {
  return new Set(
    findings
      .filter((finding) => finding.rule === rule)
      .map(({word, context}) => (rule === 'wrong-language' ? word + context.after : word))
  ).size
}

/** Such as `3 typos`, for each rule that has findings. The closing line and the failure message both count this way. */
export function talliesOf(findings: readonly Finding[]): {rule: Rule; text: string}[] {
  const counted = withoutForeignWords(findings)
  return (Object.keys(nouns) as Rule[]).flatMap((rule) => {
    const amount = countWords(counted, rule)
    return amount > 0 ? {rule, text: count(amount, nouns[rule])} : []
  })
}
