import type {Document} from '../documents/document.ts'
import {pluralForm} from '../rules/leftover/stray-placeholders.ts'
import {observationsOfSame, type Translation, untranslatedIn} from '../rules/wrong-language/same-entries.ts'
import {usualSourceLanguage} from '../sources/file-language.ts'
import {compareText, groupBy} from '../support/collections.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Observation} from '../types/observation.ts'
import type {Scanned, ScannedEntry} from '../types/scan.ts'

/** The language that the others are translated from: the first of the preferred ones that there is, or else the fullest. */
function sourceLanguageOf(entries: ScannedEntry[], preferred: (string | undefined)[]): string | undefined {
  const bySize = [...groupBy(entries, ({lang}) => lang)]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))
    .map(([lang]) => lang)
  const like = (tag: string): string[] => [
    ...bySize.filter((lang) => lang === tag),
    ...bySize.filter((lang) => primaryLanguage(lang) === primaryLanguage(tag))
  ]
  return [...preferred, usualSourceLanguage].flatMap((tag) => (tag ? like(tag) : []))[0] ?? bySize[0]
}

/** Pairs each message of a translation file with the source language's, for its placeholders and for its words. */
export function withOriginals(scanned: Scanned[], preferred: (string | undefined)[]): Scanned[] {
  const all = scanned.flatMap(({document, scan}) => scan.entries?.map((entry) => ({document, entry})) ?? [])
  const source = sourceLanguageOf(
    all.map(({entry}) => entry),
    preferred
  )
  if (!source) return scanned
  const language = primaryLanguage(source)
  const idOf = ({family}: Document, {key}: ScannedEntry): string => `${family} ${key.replace(pluralForm, '')}`
  const originals = groupBy(
    all.filter(({entry}) => entry.lang === source),
    ({document, entry}) => idOf(document, entry)
  )
  const keys = new Set([...originals.values()].map(([{entry}]) => entry.key.replace(pluralForm, '')))
  /** The plural forms of a message's original. */
  const formsOf = (document: Document, entry: ScannedEntry): ScannedEntry[] =>
    (entry.lang === source ? undefined : originals.get(idOf(document, entry)))?.map((each) => each.entry) ?? []

  const translations = new Map<Observation, Translation>()
  const paired = scanned.flatMap(({document, scan}) => {
    const byKey = groupBy(scan.entries ? scan.observations : [], ({lang, key}) => `${lang} ${key}`)
    return (scan.entries ?? []).flatMap((entry): Translation | [] => {
      const {lang, key, text} = entry
      const forms = primaryLanguage(lang) === language ? [] : formsOf(document, entry).map((form) => form.text)
      if (forms.length === 0) return []
      const observations = byKey.get(`${lang} ${key}`) ?? []
      const translation = {
        id: idOf(document, entry),
        lang,
        text,
        original: forms.join(' '),
        isSame: forms.includes(text),
        observations
      }
      for (const each of observations) translations.set(each, translation)
      return translation
    })
  })
  const untranslated = untranslatedIn(paired, language)

  function besideOriginal(own: Observation[], translation: Translation | undefined): Observation[] {
    if (!translation) return own
    if (translation.isSame) return observationsOfSame(own, untranslated.has(translation) ? language : undefined)
    const original = {lang: language, text: translation.original}
    return own.map((each) => (each.type === 'rejection' ? {...each, original} : each))
  }

  return scanned.map(({document, scan, key}) => {
    // Readers see the source language's message, and not the sentence by which a component asks for it.
    if (document.kind === 'components' && !scan.entries?.length)
      return {document, key, scan: {...scan, observations: scan.observations.filter((each) => !keys.has(each.key!))}}
    if (!scan.entries?.length) return {document, scan, key}
    const observations = [...groupBy(scan.observations, (each) => translations.get(each))].flatMap(
      ([translation, own]) => besideOriginal(own, translation)
    )
    const entries = scan.entries.map((entry) => {
      const forms = entry.expected ? [] : formsOf(document, entry)
      return forms.length > 0 ? {...entry, expected: forms.flatMap(({placeholders}) => placeholders)} : entry
    })
    return {document, scan: {...scan, observations, entries}, key}
  })
}

/** Tells the keys of some translations, with or without a namespace. */
export function keyTestOf(entries: Pick<ScannedEntry, 'key' | 'text'>[]): (text: string) => boolean {
  const keys = new Set(entries.filter(({key, text}) => key !== text).map(({key}) => key.replace(pluralForm, '')))
  return (text) => keys.has(text) || keys.has(text.replace(/^[\w-]+:/, ''))
}
