import type {PageSettings} from '../../options/settings.ts'
import {digest} from '../../support/digest.ts'
import {ensure, lazy, lazyByKey} from '../../support/lazy.ts'
import {remembered} from '../../support/remembered.ts'
import {createEndingStripper} from '../engines/affix-endings.ts'
import type {Engine} from '../engines/engine.ts'
import {startHunspell} from '../engines/hunspell-engine.ts'
import {type HunspellPair, readPair} from '../engines/hunspell-pair.ts'
import {entriesOf, readListFile} from '../lists/list-file.ts'
import {profileOf} from '../profiles/index.ts'
import type {Profile} from '../profiles/profile.ts'
import {verdictOfTrie} from '../tries/trie-verdict.ts'
import {type Catalog, contentId, type DictionarySource, dictionaryFault} from './catalog.ts'
import {availableLanguages, chooseDictionaries, closerPackage} from './choose.ts'
import {builtInEngine, type EngineName, listEngine, pairEngines} from './open-engines.ts'

/** The dictionaries of one language, loaded on first use. */
export interface Speller {
  /** The same for every tag that gets the same verdicts. */
  key: string
  /** The first subtag. */
  language: string
  sources: DictionarySource[]
  engine: EngineName
  /** Its language has a trie, and it is not the project's own dictionary, which may have quite other words. */
  hasTrie: boolean
  /** Its dictionary is of another region, and a package has this one's. */
  isStandIn: boolean
  /** It rejects what only some countries write, until the site has shown which country it follows. */
  isUndecided: boolean
  accepts(word: string): boolean
  /** The words of which a word could be a form, by the affixes of a dictionary that is not built in. */
  basesOf(word: string): string[]
  /** The verdict of the dictionary files alone. */
  inDictionary(word: string): boolean
  /** A word of the dictionary as this text would write it. */
  respell(word: string): string
  /** Loads the dictionaries, and tells why they cannot be used, if so. */
  fault(): string | undefined
  /** The dictionaries' text. */
  read(): HunspellPair[]
}

export interface Spellers {
  forTag(tag: string): Speller | undefined
  languages(): string[]
  /** Must have settled before a word is looked up. */
  start(): Promise<void>
}

interface Loaded {
  engines: Engine[]
  fault?: string
}

function loadEngines(sources: DictionarySource[], engine: EngineName, profile: Profile): Loaded {
  const lists: Engine[] = []
  const pairs: HunspellPair[] = []
  let current = sources[0]!
  try {
    if (engine === 'built-in') return {engines: [builtInEngine(sources, profile)]}
    for (current of sources) {
      const {aff, dic, tag, fault} = current
      if (fault) return {engines: [], fault}
      if (aff) pairs.push(readPair({aff, dic}))
      else lists.push(listEngine(entriesOf(readListFile(dic).text), tag!))
    }
    return {engines: [...lists, ...pairEngines(pairs, engine)]}
  } catch (error) {
    return {engines: [], fault: dictionaryFault(current, error)}
  }
}

/** Kept for the life of the process, as hosts run many checks, and WebAssembly memory is never collected. */
const loadedByContent = new Map<string, Loaded>()

export function createSpellers(catalog: Catalog, settings: Pick<PageSettings, 'english' | 'engine'>): Spellers {
  const byKey = new Map<string, Speller>()

  function forTag(tag: string): Speller | undefined {
    const sources = chooseDictionaries(catalog, tag, settings.english === 'consistent' ? undefined : settings.english)
    if (sources.length === 0) return undefined
    const profile = profileOf(tag)
    const {language} = profile
    const isBuiltIn = sources.every(({origin}) => origin === 'built-in')
    const usualEngine = isBuiltIn ? 'built-in' : (profile.engine ?? 'hunspell')
    const engine = settings.engine === 'auto' ? usualEngine : settings.engine
    const respellings = profile.respellings?.filter(({tags}) => tags?.test(tag) ?? true) ?? []
    const content = [engine, ...sources.map(contentId)].join(' ')
    const isUndecided = settings.english === 'consistent' && isBuiltIn && sources.length > 1
    const isStandIn = closerPackage(tag, sources) !== undefined
    const key = digest(
      language,
      `${isUndecided} ${isStandIn}`,
      respellings.map(({tags}) => tags).join(),
      content
    ).slice(0, 16)
    const loaded = lazy(() => ensure(loadedByContent, content, () => loadEngines(sources, engine, profile)))
    const isTrieRight = profile.trie?.isRight && isBuiltIn
    const inDictionary = (word: string): boolean => loaded().engines.some((each) => each.accepts(word))
    const inAny = isTrieRight ? (word: string) => verdictOfTrie(word, profile) ?? inDictionary(word) : inDictionary
    const respell = (word: string): string =>
      respellings.reduce((form, {fromDictionary}) => fromDictionary?.(form) ?? form, word)
    const isRight = (word: string): boolean =>
      respell(word) === word &&
      !(isUndecided && profile.varieties!.isRegional(word.toLowerCase().replace(/'s$/, ''))) &&
      (inAny(word) ||
        respellings.some(({toDictionary}) => toDictionary(word).some((form) => form !== word && inAny(form))))
    const stripEndings = lazy(() => createEndingStripper(isBuiltIn ? [] : sources))
    return ensure(byKey, key, () => ({
      key,
      language,
      sources,
      engine,
      hasTrie: profile.trie !== undefined && sources.every(({origin}) => origin !== 'own'),
      accepts: remembered(isRight),
      inDictionary,
      respell,
      isStandIn,
      isUndecided,
      basesOf: (word) => stripEndings()(word),
      // The built-in dictionaries are known to load, and one with a trie may never be needed.
      fault: () => (isTrieRight ? undefined : loaded().fault),
      read: () =>
        sources.map(({aff, dic}) =>
          aff ? readPair({aff, dic}) : {aff: '', dic: entriesOf(readListFile(dic).text).join('\n')}
        )
    }))
  }

  const mayNeedHunspell =
    settings.engine === 'hunspell' || catalog.some(({origin, aff}) => aff && origin !== 'built-in')
  return {
    forTag: lazyByKey(forTag),
    languages: lazy(() => availableLanguages(catalog)),
    start: async () => (mayNeedHunspell ? startHunspell() : undefined)
  }
}
