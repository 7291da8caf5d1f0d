import {isWanted} from '../../grammar/quiet-rules.ts'
import type {GrammarService} from '../../grammar/service.ts'
import {profileOf} from '../../languages/profiles/index.ts'
import {groupBy} from '../../support/collections.ts'
import {lazyByObject} from '../../support/lazy.ts'
import type {Paragraph, Use} from '../../types/observation.ts'
import {type Decided, type Observed, observationsOf, type Problem} from '../../types/problem.ts'
import {isMarkedSic} from '../excuses.ts'
import {ignoredTest} from '../ignored-words.ts'
import type {Site} from '../rule.ts'
import {isGuesswork, isMisread} from './guards.ts'
import {noticesOn} from './notices.ts'
import {sentTextOf, standIn, useIn} from './paragraphs.ts'

/** From this many sentences on, the same finding is a habit of the site's. */
const minHabitSentences = 3

function problemsIn(
  {document, observation: paragraph}: Observed<Paragraph>,
  {known, settings}: GrammarService
): Problem[] {
  const matches = known.get(paragraph.id)
  if (!matches?.length) return []
  const [sent, isIgnored] = [sentTextOf(paragraph), ignoredTest(paragraph.ignoredWords ?? [])]
  const profile = profileOf(paragraph.lang)
  return matches.flatMap((match): Problem | [] => {
    const written = sent.text.slice(match.start, match.end)
    // A finding is known by its words, so the spaces and marks at its edges are taken off, and off its suggestions.
    const [, lead = '', core, tail = ''] =
      /^([^\p{L}\d]*)([\p{L}\d](?:.*[\p{L}\p{M}\d]['’]?|['’]?))(.*)$/su.exec(written) ?? []
    if (!core || !isWanted(match, written, profile, settings)) return []
    const span = {start: sent.startOf(match.start + lead.length), end: sent.endOf(match.end - tail.length - 1)}
    if (
      isGuesswork(span, paragraph, profile) ||
      [match.message, ...match.suggestions].some((each) => each.includes(standIn))
    )
      return []
    const use = useIn(paragraph, span)
    if (isMarkedSic(use) || isIgnored(use) || isMisread(match.id, use, profile)) return []
    const suggestions = match.suggestions
      .filter((each) => each.startsWith(lead) && each.endsWith(tail))
      .map((each) => each.slice(lead.length, each.length - tail.length))
      .map((each) => (paragraph.text.includes('’') ? each.replaceAll("'", '’') : each))
      .filter((each) => each && each !== use.word)
    const observation = {type: 'grammar' as const, ...use}
    return {document, observation, rule: 'grammar', kind: match.id, reason: match.message, suggestions}
  })
}

function overlap({place: a}: Use, {place: b}: Use): boolean {
  return Boolean(a?.end && b?.end && a.start.offset < b.end.offset && b.start.offset < a.end.offset)
}

function withHabits(problems: Problem[]): Problem[] {
  const alike = groupBy(problems, ({kind, observation: {lang, word}}) => `${lang} ${kind} ${word.toLowerCase()}`)
  return [...alike.values()].flatMap((own) => {
    const sentences = new Set(own.map(({observation: {before, after}}) => before.slice(-30) + after.slice(0, 30)))
    return sentences.size >= minHabitSentences ? own.map((problem) => ({...problem, isHabit: true})) : own
  })
}

/** Tells what stands on the same text as one of some others. */
export function overlapTest(others: Observed[]): (each: Observed) => boolean {
  const byDocument = groupBy(others, ({document}) => document)
  return ({document, observation}) =>
    byDocument.get(document)?.some((other) => overlap(other.observation, observation)) ?? false
}

/** Asks the server about a site's paragraphs, once, and keeps what is worth reading of its answers. */
export const grammarOf: (site: Site) => Promise<Decided> = lazyByObject(async ({observed, lists, grammar}: Site) => {
  if (!grammar) return {problems: []}
  const paragraphs = observationsOf(observed, 'paragraph')
  const gaps = await grammar.ask(
    paragraphs
      .filter(({document}) => !document.isBackground)
      .map(({observation}) => ({id: observation.id, lang: observation.lang, text: () => sentTextOf(observation).text}))
  )
  const isOurs = overlapTest(observed.filter(({observation}) => /^(?:slip|forbidden|leftover)$/.test(observation.type)))
  const problems = paragraphs
    .flatMap((each) => problemsIn(each, grammar))
    .filter((each) => !isOurs(each) && !lists.acceptPhrase(each.observation, each.observation.lang))
  return {problems: withHabits(problems), notices: noticesOn(gaps, grammar.settings.server)}
})
