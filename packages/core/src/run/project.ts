import {type Dictionaries, findDictionaries} from '../languages/dictionaries/find-dictionaries.ts'
import {createSpellers, type Spellers} from '../languages/dictionaries/speller.ts'
import {loadWordLists, type WordLists} from '../languages/lists/word-lists.ts'
import {createPageRules, type PageRules} from '../options/page-filter.ts'
import type {Settings} from '../options/settings.ts'
import {type Baseline, readBaseline} from '../site/baseline/baseline-file.ts'

/** The settings, and all that they name on disk. */
export interface Project {
  settings: Settings
  rules: PageRules
  dictionaries: Dictionaries
  spellers: Spellers
  lists: WordLists
  baseline?: Baseline
}

/** Reads the lists and the baseline, and finds the dictionaries without loading them. */
export function openProject(settings: Settings): Project {
  const dictionaries = findDictionaries(settings)
  const spellers = createSpellers(dictionaries, settings.page)
  return {
    settings,
    rules: createPageRules(settings),
    dictionaries,
    spellers,
    lists: loadWordLists(settings, (word, tag) => spellers.forTag(tag)?.basesOf(word) ?? []),
    baseline: settings.baseline && readBaseline(settings.baseline.file)
  }
}
