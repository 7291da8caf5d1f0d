import type {Settings} from '../options/settings.ts'
import type {Site} from '../rules/rule.ts'
import {compareText} from '../support/collections.ts'
import {primaryLanguage} from '../tags/match.ts'
import {SiteVocabulary} from '../triage/site-vocabulary.ts'
import type {WordDecisions} from '../triage/triage.ts'
import type {Observed} from '../types/problem.ts'
import type {Scan, Scans, Vocabulary} from '../types/scan.ts'
import {applyLists} from './apply-lists.ts'
import {coverageOf} from './coverage.ts'
import {keyTestOf, withOriginals} from './translations.ts'

/** For a check of a page or a few files, what else is known of their site. The vocabulary and the decisions are the last build's. */
export interface RestOfSite extends Partial<Pick<Site, 'keysAmong'>> {
  /** Of documents that are only evidence. */
  scans?: Scan[]
  vocabulary?: Vocabulary
  decisions?: WordDecisions
}

/** Orders by the names of documents, and then by the places in them. */
export function byPlace(a: Observed, b: Observed): number {
  if (a.document !== b.document) return compareText(a.document.path, b.document.path)
  return (a.observation.place?.start.offset ?? 0) - (b.observation.place?.start.offset ?? 0)
}

/** Puts the scans together. Word lists come in here, after the cache, so that adding a word parses nothing. */
export function collect(
  {scanned}: Scans,
  {settings, lists, grammar}: {settings: Settings} & Pick<Site, 'lists' | 'grammar'>,
  restOfSite?: RestOfSite
): Omit<Site, 'triage'> {
  const vocabulary = new SiteVocabulary()
  const sorted = scanned.toSorted((a, b) => compareText(a.document.path, b.document.path))
  const others = restOfSite?.scans ?? []
  for (const scan of [...sorted.map((each) => each.scan), ...others]) vocabulary.add(scan.vocabulary)
  if (restOfSite?.vocabulary) vocabulary.add(restOfSite.vocabulary)
  const unlisted = sorted.map((each) => ({
    ...each,
    scan: {...each.scan, observations: applyLists(each.scan.observations, lists, vocabulary)}
  }))
  const all = withOriginals(unlisted, [settings.defaultLanguage, coverageOf(scanned).shellLanguage])
  const entries = all.flatMap(({document, scan}) => scan.entries?.map((entry) => ({document, entry})) ?? [])
  const checked = new Map(scanned.map(({document, scan}) => [document, scan.checked]))
  return {
    observed: all.flatMap(({document, scan}) =>
      scan.observations.map((observation) => ({document, observation})).sort(byPlace)
    ),
    elsewhere: others.flatMap(({observations}) => applyLists(observations, lists, vocabulary)),
    entries,
    vocabulary,
    lists,
    grammar,
    wordsIn: (document, lang) =>
      checked
        .get(document)!
        .reduce((sum, each) => sum + (primaryLanguage(each.lang) === primaryLanguage(lang) ? each.words : 0), 0),
    keysAmong: restOfSite?.keysAmong ?? ((words) => new Set(words.filter(keyTestOf(entries.map(({entry}) => entry)))))
  }
}
