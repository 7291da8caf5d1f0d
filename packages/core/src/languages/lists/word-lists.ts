import {readdirSync} from 'node:fs'
import path from 'node:path'
import type {Settings} from '../../options/settings.ts'
import {causeOf, errorCode, LangspellError} from '../../support/errors.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {asSpelled} from '../../support/letters.ts'
import {displayPath} from '../../support/paths.ts'
import {fallbackChain, primaryLanguage} from '../../tags/match.ts'
import {profileOf} from '../profiles/index.ts'
import {entriesOf, readListFile, tagInName, tidyEntry} from './list-file.ts'
import {type WordInText, WordSet} from './word-set.ts'

export interface WordList {
  /** Missing for the `words` option. */
  file?: string
  /** Missing for a list that serves every language. */
  tag?: string
  entries: string[]
  /** The entries that have cleared a word so far. */
  used: Set<string>
}

export interface WordLists {
  all: WordList[]
  forTag(tag: string): WordList[]
  /** Whether a list has the word, which marks the entry as used. */
  accept(word: WordInText, tag: string): boolean
  /** Whether a list has an entry that holds all of some text, which may be several words. */
  acceptPhrase(text: WordInText, tag: string): boolean
}

/** The lists in a folder. A file that is also in `dictionaries` is a dictionary and not a list. */
export function listFiles(folder: string, {dictionaries, baseline}: Settings): string[] {
  try {
    return readdirSync(folder)
      .filter((name) => /^[^.].*\.(?:dic|txt)$/i.test(name))
      .sort()
      .map((name) => path.join(folder, name))
      .filter((file) => !dictionaries.includes(file) && file !== baseline?.file)
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return []
    throw new LangspellError(`Cannot read the folder of word lists ${displayPath(folder)}: ${causeOf(error)}`)
  }
}

/** `basesOf` gives what a word could be a form of, beyond the endings that its language's profile knows. */
export function loadWordLists(
  settings: Settings,
  basesOf: (word: string, tag: string) => string[] = () => []
): WordLists {
  const files = [settings.correctionsDir, settings.workspaceLists ?? []]
    .flat()
    .flatMap((each) => listFiles(each, settings))
  const all: WordList[] = [
    ...files.map((file) => ({file, tag: tagInName(file), entries: entriesOf(readListFile(file).text)})),
    ...(settings.words.length > 0 ? [{entries: settings.words.map(tidyEntry)}] : [])
  ].map((list) => ({...list, used: new Set()}))
  const setOf = lazyByKey((list: WordList) => new WordSet(list.entries))
  const forTag = lazyByKey((tag: string) => {
    const chain = [
      tag,
      ...fallbackChain(tag),
      ...(profileOf(tag).hasRegionOption && tag === primaryLanguage(tag) ? [settings.page.english] : [])
    ]
    return all.filter((list) => list.tag === undefined || chain.includes(list.tag))
  })

  function accept(word: WordInText, tag: string, isWanted = (_entry: string): boolean => true): boolean {
    let isListed = false
    for (const list of forTag(tag)) {
      for (const entry of setOf(list).matches(word, tag).filter(isWanted)) {
        list.used.add(entry)
        isListed = true
      }
    }
    return isListed
  }

  function acceptPhrase({word: text, before, after}: WordInText, tag: string): boolean {
    const {0: word, index} = /[\p{L}\p{M}\d]+(?:['’]\p{L}+)*/u.exec(text) ?? {0: text, index: 0}
    const holdsAll = (entry: string): boolean => asSpelled(entry).toLowerCase().includes(asSpelled(text).toLowerCase())
    return accept(
      {word, before: before + text.slice(0, index), after: text.slice(index + word.length) + after},
      tag,
      holdsAll
    )
  }

  const acceptAnyForm = (word: WordInText, tag: string): boolean =>
    accept(word, tag) ||
    (forTag(tag).length > 0 && basesOf(word.word, tag).some((base) => accept({...word, word: base}, tag)))

  return {all, forTag, accept: acceptAnyForm, acceptPhrase}
}
