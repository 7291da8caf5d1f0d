import type {Site} from '../rules/rule.ts'
import type {RestOfSite} from '../site/collect.ts'
import {groupBy} from '../support/collections.ts'
import {digest} from '../support/digest.ts'
import {decisionKey, minFamiliarUses, triage, triageInput, type WordDecisions} from '../triage/triage.ts'
import type {Scanned} from '../types/scan.ts'
import type {ScannedBefore} from './cache/last-run.ts'
import type {Project} from './project.ts'

function asScannedBefore({document: {path, sitePath, source}, scan, key, turnedOff}: Scanned): ScannedBefore {
  return {path, sitePath, source, key, turnedOff, languages: scan.checked.map(({lang}) => lang)}
}

/** Triage, unless the last run had the same documents, lists and options. */
function decisionsOn(site: Omit<Site, 'triage'>, scanned: Scanned[], project: Project): WordDecisions {
  const {settings, lists, cache} = project
  const {key, languageKey} = cache.scans ?? {}
  const options = [key, languageKey, settings.suggestUnknown, lists.all.map(({tag, entries}) => [tag, entries])]
  const contents = scanned
    .map(({document, key, textKey = key, turnedOff}) => `${document.path} ${textKey} ${turnedOff}`)
    .sort()
  const inputs = digest(contents.join(), JSON.stringify(options))
  const last = cache.scans && cache.lastRun?.read()
  const documents = scanned.map(asScannedBefore)
  if (last?.inputs === inputs) {
    const keys = new Set(last.documents.map(({key}) => key))
    if (documents.some(({key}) => !keys.has(key))) cache.lastRun?.write({...last, documents})
    return last.decisions
  }
  const input = triageInput(site, {...project, memo: cache.memo})
  const decisions = triage(input)
  const frequent = [...groupBy(input.rejections, decisionKey)].flatMap(([key, {length}]) =>
    length >= minFamiliarUses ? key : []
  )
  if (scanned.length > 0)
    cache.lastRun?.write({
      inputs,
      decisions,
      frequent,
      vocabulary: site.vocabulary.toVocabulary(),
      documents,
      languageKey
    })
  return decisions
}

/** Tells the typos among the rejected words and the names from the unknown words. */
export function triageOnce(
  site: Omit<Site, 'triage'>,
  scanned: Scanned[],
  project: Project,
  restOfSite?: RestOfSite
): WordDecisions {
  if (!restOfSite) return decisionsOn(site, scanned, project)
  // A run on a part of a site must not take the place of the last build in the cache.
  const decisions = triage(triageInput(site, {...project, memo: project.cache.memo}))
  for (const [key, own] of decisions) {
    // The last build saw the whole site. It finds no suggestions for unknown words, though.
    const decision = restOfSite.decisions?.get(key) ?? own
    const isBare = decision.suggestions.length === 0 && project.settings.suggestUnknown
    decisions.set(key, isBare ? {...decision, suggestions: own.suggestions} : decision)
  }
  return decisions
}
