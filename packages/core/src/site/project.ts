import {type Catalog, findDictionaries} from '../languages/dictionaries/catalog.ts'
import {createSpellers, type Spellers} from '../languages/dictionaries/speller.ts'
import {loadWordLists, type WordLists} from '../languages/lists/word-lists.ts'
import type {Settings} from '../options/settings.ts'
import {createPageRules, type PageRules} from '../page/lang/page-rules.ts'
import {type Baseline, readBaseline} from './baseline/baseline-file.ts'

/** The settings, and all that they name on disk. */
export interface Project {
  settings: Settings
  rules: PageRules
  catalog: Catalog
  spellers: Spellers
  lists: WordLists
  baseline?: Baseline
}

/** Reads the lists and the baseline, and finds the dictionaries without loading them. */
export function openProject(settings: Settings): Project {
  const catalog = findDictionaries(settings)
  const spellers = createSpellers(catalog, settings.page)
  return {
    settings,
    rules: createPageRules(settings),
    catalog,
    spellers,
    lists: loadWordLists(settings, (word, tag) => spellers.forTag(tag)?.basesOf(word) ?? []),
    baseline: settings.baseline && readBaseline(settings.baseline.file)
  }
}
