import type {PageSettings} from '../../options/settings.ts'
import {digest} from '../../support/digest.ts'
import {ensure, lazy, lazyByKey} from '../../support/lazy.ts'
import {remembered} from '../../support/remembered.ts'
import {createEndingStripper} from '../engines/affix-endings.ts'
import type {EngineName} from '../engines/engine.ts'
import {profileOf} from '../profiles/index.ts'
import {verdictOfTrie} from '../tries/trie-verdict.ts'
import {availableLanguages, chooseDictionaries, closerPackage} from './choose.ts'
import {contentId, type Dictionaries, type DictionarySource} from './find-dictionaries.ts'
import {createNearForms} from './near-forms.ts'
import {type Engines, openEngines, textOf} from './open-engines.ts'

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
  /** Whether the dictionary lists a word. Hunspell takes up to a millisecond to rule out a compound, and this tries none. */
  isListed(word: string): boolean
  /** The strings that are one slip from a lower-case word, in the dictionary's alphabet. */
  nearForms(word: string): string[]
}

export interface Spellers {
  forTag(tag: string): Speller | undefined
  languages(): string[]
}

/** Kept for the life of the process, as hosts run many checks, and WebAssembly memory is never collected. */
const loadedByContent = new Map<string, Engines>()

export function createSpellers(
  dictionaries: Dictionaries,
  settings: Pick<PageSettings, 'english' | 'engine'>
): Spellers {
  const byKey = new Map<string, Speller>()

  function forTag(tag: string): Speller | undefined {
    const sources = chooseDictionaries(
      dictionaries,
      tag,
      settings.english === 'consistent' ? undefined : settings.english
    )
    if (sources.length === 0) return undefined
    const profile = profileOf(tag)
    const {language} = profile
    const isBuiltIn = sources.every(({origin}) => origin === 'built-in')
    const engine = settings.engine === 'auto' ? (profile.engine ?? 'hunspell') : settings.engine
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
    const loaded = lazy(() => ensure(loadedByContent, content, () => openEngines(sources, engine, true)))
    const listed = lazy(() => ensure(loadedByContent, `listed ${content}`, () => openEngines(sources, engine, false)))
    const nearForms = lazy(() =>
      createNearForms(
        textOf(sources),
        language,
        sources.every(({aff}) => aff)
      )
    )
    const isTrieRight = profile.trie?.isRight && isBuiltIn
    const inDictionary = (word: string): boolean => loaded().accepts(word)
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
      // German's trie settles every word, so its dictionary may never be needed.
      fault: () => (isTrieRight && profile.trie!.hasPieces ? undefined : loaded().fault),
      isListed: remembered((word) => listed().accepts(word)),
      nearForms: (word) => nearForms()(word)
    }))
  }

  return {
    forTag: lazyByKey(forTag),
    languages: lazy(() => availableLanguages(dictionaries))
  }
}
