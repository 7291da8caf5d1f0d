import type {Settings} from '../options/settings.ts'
import {type Dictionaries, findDictionaries} from './dictionaries/find-dictionaries.ts'
import {createSpellers, type Spellers} from './dictionaries/speller.ts'
import {startHunspell} from './engines/hunspell-engine.ts'
import {createLanguageResolver, type LanguageResolver} from './resolve.ts'

/** All that scanning a document needs. */
export interface ScanTools {
  settings: Settings
  resolver: LanguageResolver
  dictionaries: Dictionaries
  spellers: Spellers
}

/** Finds the dictionaries, unless they are given. Each is loaded when its first word is looked up. */
export async function openScanTools(
  settings: Settings,
  dictionaries: Dictionaries = findDictionaries(settings)
): Promise<ScanTools> {
  await startHunspell()
  const spellers = createSpellers(dictionaries, settings.page)
  return {settings, resolver: createLanguageResolver(settings), dictionaries, spellers}
}
