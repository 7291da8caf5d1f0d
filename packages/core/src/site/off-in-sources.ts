// MDX, Hugo and minifiers drop comments and attributes, so a page may not show what its source turns off.
import {mayHaveDirectives} from '../html/directives.ts'
import {ignoredTest} from '../rules/ignored-words.ts'
import {withoutTurnedOff} from '../rules/turned-off.ts'
import {lazyByKey} from '../support/lazy.ts'
import {lowerCaseWords} from '../support/letters.ts'
import type {Memo} from '../support/memo.ts'
import type {Observation} from '../types/observation.ts'
import type {Observed, Problem} from '../types/problem.ts'
import type {Scans} from '../types/scan.ts'
import {findPlaces} from './locate/find-sources.ts'
import type {SourceSearch} from './locate/locate.ts'
import {ownSource} from './locate/own-source.ts'
import type {SourceFile} from './locate/source-files.ts'

/** What a source turns off: the words that its comments name, and all the words in the text that is off. */
interface Switches {
  ignoredWords: string[]
  offWords: string[]
}

const offInMarkup = /spellcheck=["'{]?false|translate=["']?no\b|-tv-ignore/i

function switchesIn(source: SourceFile): Switches {
  const {texts, ignoredWords = []} = source.reading()
  return {ignoredWords, offWords: [...new Set(texts.flatMap(({isOff, text}) => (isOff ? lowerCaseWords(text) : [])))]}
}

/** Those of some observations that are on a page whose source turns them off. */
function offInSources(observed: Observed[], search: SourceSearch | undefined, memo: Memo): Set<Observation> {
  const onPages = observed.filter(
    ({document, observation: {type}}) => document.kind === 'page' && type !== 'paragraph' && type !== 'message'
  )
  const sources = search && onPages.length > 0 ? search.sources() : []
  const switches = new Map(
    sources
      .filter(({text}) => mayHaveDirectives(text) || offInMarkup.test(text))
      .map((source) => [source, memo('switches')(source.hash(), () => switchesIn(source))])
  )
  if (switches.size === 0) return new Set()

  // Finding a word's place parses files, so that is done only for the words that some source turns off.
  const offWords = new Set([...switches.values()].flatMap((each) => each.offWords))
  const isIgnoredAnywhere = ignoredTest([...switches.values()].flatMap((each) => each.ignoredWords))
  const candidates = onPages.filter(
    ({observation}) => offWords.has(lowerCaseWords(observation.word)[0]!) || isIgnoredAnywhere(observation)
  )
  const places = findPlaces(candidates, sources, memo)
  const ignoredIn = lazyByKey((source?: SourceFile) =>
    ignoredTest((source && switches.get(source)?.ignoredWords) ?? [])
  )
  const ownSourceOf = lazyByKey((page: Observed['document']) => ownSource(page, sources))
  const isOff = (each: Observed): boolean => {
    const found = places.get(each)
    const candidates = found ? [found, ...(found.others ?? [])] : []
    if (found && candidates.every(({isOff, source}) => isOff || ignoredIn(source)(each.observation))) return true
    return isIgnoredAnywhere(each.observation) && ignoredIn(ownSourceOf(each.document))(each.observation)
  }
  return new Set(candidates.filter(isOff).map(({observation}) => observation))
}

/** The scans without what their pages' sources turn off. */
export function withSourceSwitches(scans: Scans, search: SourceSearch | undefined, memo: Memo): Scans {
  const observed = scans.scanned.flatMap(({document, scan}) =>
    scan.observations.map((observation) => ({document, observation}))
  )
  const off = offInSources(observed, search, memo)
  if (off.size === 0) return scans
  const scanned = scans.scanned.map(({scan, ...rest}) => ({
    ...rest,
    scan: withoutTurnedOff(scan, (each) => off.has(each)),
    turnedOff: scan.observations.flatMap((each, index) => (off.has(each) ? index : []))
  }))
  return {...scans, scanned}
}

/** A grammar server is sent whole paragraphs, so its findings can be held against the sources only afterwards. */
export function withoutGrammarTurnedOff(problems: Problem[], search: SourceSearch | undefined, memo: Memo): Problem[] {
  const grammar = problems.filter(({rule}) => rule === 'grammar')
  const off = offInSources(grammar, search, memo)
  return problems.filter(({observation}) => !off.has(observation))
}
