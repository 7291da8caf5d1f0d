import {allMatches} from '../support/collections.ts'
import type {TextRun} from '../text/text-run.ts'
import type {Leftover} from '../types/observation.ts'
import {observationsOf, type Problem} from '../types/problem.ts'
import {strayPlaceholders} from './leftover/stray-placeholders.ts'
import {findSyntax, isExpected, syntaxCases} from './leftover/stray-syntax.ts'
import {type Rule, suggestionText} from './rule.ts'

const keyShaped = /(?<![^\s("“])[A-Za-z][\w-]*(?:[.:_][\w-]+)+(?![^\s)"”.,!?])/g

/** Each is reported only if a translation file has it. */
function possibleKeysIn(run: TextRun): Leftover[] {
  return allMatches(run.text, keyShaped).map(({0: key, index}) => ({
    type: 'leftover',
    kind: 'key',
    ...run.useAt({start: index, end: index + key.length})
  }))
}

export const leftover: Rule = {
  id: 'leftover',
  description: 'Template or program syntax that reached the reader',
  help: 'Mend the template, its data or the translation. If the text is meant, put it in `<code>` or in a word list.',
  heading: 'Leftovers',
  noun: 'leftover',
  cases: [
    ...syntaxCases,
    {
      kind: 'key',
      description: "A page shows a translation's key in place of its text.",
      examples: [{wrong: 'nav.home', word: 'nav.home', translations: {en: {nav: {home: 'Home'}}}}]
    },
    {
      kind: 'placeholder',
      description: "A translation has a placeholder that the source language's message lacks.",
      examples: [
        {wrong: 'Hello', word: '{nom}', meant: '{name}', translations: {en: {a: 'For {name}'}, fr: {a: 'Pour {nom}'}}}
      ]
    }
  ],

  // In a source file, template syntax is no leftover.
  mask: (run, {isPage}) => (isPage ? findSyntax(run).filter(({syntax}) => !syntax.isProse) : []),

  observe({isPage, runs, code, file, tools}) {
    if (!isPage) return []
    const found = runs.flatMap((run) => findSyntax(run).map((span) => ({run, span})))
    const present = [...new Set(found.map(({span}) => span.syntax))]
    const unexpected = present.filter((syntax) => !isExpected(syntax, code, String(file)))
    return [
      ...(tools.settings.page.findsKeys ? runs.flatMap(possibleKeysIn) : []),
      ...found
        .filter(({span}) => unexpected.includes(span.syntax))
        .map(({run, span}): Leftover => ({type: 'leftover', kind: span.syntax.kind, ...run.useAt(span)}))
    ]
  },

  decide(site) {
    const all = observationsOf(site.observed, 'leftover')
    const keys = site.keysAmong(all.flatMap(({observation: {kind, word}}) => (kind === 'key' ? word : [])))
    const onPages = all.flatMap((each): Problem[] => {
      const {kind, word} = each.observation
      if (kind === 'key' && !keys.has(word)) return []
      const reason =
        syntaxCases.find((syntax) => syntax.kind === kind)?.reason ?? "a translation's key stands in its place"
      return [{...each, rule: 'leftover', suggestions: [], kind, reason}]
    })
    return {problems: [...onPages, ...strayPlaceholders(site)]}
  },

  message: (finding) => `"${finding.word}" is a leftover (${finding.reason})${suggestionText(finding)}`
}
