// A message that equals its original may be untranslated, or a name or loan word that the translator kept.
import {commonWordsOf, functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {properNames} from '../../languages/vocabularies/names-and-terms.ts'
import {addCount, groupBy} from '../../support/collections.ts'
import {isCapitalised, letterRun, lowerCaseWords} from '../../support/letters.ts'
import type {Observation} from '../../types/observation.ts'

/** A message beside its original in the source language. */
export interface Translation {
  /** The same for a message in all languages. */
  id: string
  lang: string
  text: string
  original: string
  isSame: boolean
  observations: Observation[]
}

/** A word is taken for a loan if this share of a language's messages keep it, and a message if this share of the languages do. */
const [keptByMessages, keptByLanguages] = [0.1, 0.2]

const minSentencesBehind = 5

const stemOf = (word: string): string => word.replace(/s$/, '')

/** For each word of the originals, how many of one language's translations had it to deal with, and how many kept it. */
function habitsOf(translations: Translation[]): {met: Map<string, number>; kept: Map<string, number>} {
  const [met, kept] = [new Map<string, number>(), new Map<string, number>()]
  for (const {text, original} of translations.filter(({isSame}) => !isSame)) {
    const lower = text.toLowerCase()
    for (const stem of new Set(lowerCaseWords(original).map(stemOf))) {
      addCount(met, stem)
      if (lower.includes(stem)) addCount(kept, stem)
    }
  }
  return {met, kept}
}

/** The words of a message that fail in its own language and are ordinary ones of the source language. */
function ordinaryWordsOf({text, observations}: Translation, source: string): string[] {
  const failing = observations.some(({type}) => type === 'passage')
    ? (text.match(letterRun) ?? [])
    : observations.filter(({type}) => type === 'rejection').map(({word}) => word)
  return failing
    .filter((word) => word.length > 1 && !(isCapitalised(word) && properNames().has(word.toLowerCase())))
    .map((word) => word.toLowerCase())
    .filter((word) => commonWordsOf(source).has(word))
}

/** The messages that were left in the source language. */
export function untranslatedIn(all: Translation[], source: string): Set<Translation> {
  const byLanguage = groupBy(all, ({lang}) => lang)
  const copies = new Set(
    [...byLanguage].flatMap(([lang, own]) => (own.filter(({isSame}) => isSame).length > 0.75 * own.length ? lang : []))
  )
  const byId = groupBy(
    all.filter(({lang}) => !copies.has(lang)),
    ({id}) => id
  )

  function isKeptByOthers({id, lang}: Translation): boolean {
    const others = byId.get(id)!.filter((other) => other.lang !== lang)
    return others.filter(({isSame}) => isSame).length > keptByLanguages * others.length
  }

  function isSentence(translation: Translation): boolean {
    const words = lowerCaseWords(translation.text)
    return (
      words.length > 2 &&
      words.some((word) => word.length > 1 && functionWordsOf(source).has(word)) &&
      ordinaryWordsOf(translation, source).length > 1
    )
  }

  function inLanguage(own: Translation[]): Translation[] {
    const same = own.filter((each) => each.isSame && ordinaryWordsOf(each, source).length > 0)
    if (same.length === 0 || copies.has(own[0]!.lang)) return same
    const {met, kept} = habitsOf(own)
    // A translation that lags behind has new labels to come too, and so have most of the others.
    const isBehind = same.filter(isSentence).length >= minSentencesBehind
    return same.filter((each) => {
      if (isSentence(each)) return true
      const stems = ordinaryWordsOf(each, source).map(stemOf)
      const native = stems.filter((stem) => (kept.get(stem) ?? 0) <= keptByMessages * (met.get(stem) ?? 0))
      const isTranslatedElsewhere = native.some((stem) => (met.get(stem) ?? 0) > 1 && !kept.has(stem))
      // Words that all have capitals may be the name of a feature.
      const isPhrase = native.length > 1 && /\s\p{Ll}/u.test(each.text)
      return (isPhrase || isTranslatedElsewhere) && (isBehind || !isKeptByOthers(each))
    })
  }

  return new Set([...byLanguage.values()].flatMap(inLanguage))
}

/** What remains of the observations on a message that equals its original: the forbidden words, and one passage if it is untranslated. */
export function observationsOfSame(observations: Observation[], untranslatedFrom: string | undefined): Observation[] {
  const forbidden = observations.filter(({type}) => type === 'forbidden')
  const first = observations.find(({type}) => type === 'passage') ?? observations.find(({type}) => type === 'rejection')
  return first && untranslatedFrom
    ? [...forbidden, {...first, type: 'passage', passesIn: untranslatedFrom, words: 1, failures: []}]
    : forbidden
}
