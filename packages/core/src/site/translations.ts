import type {Document} from '../documents/document.ts'
import {pluralForm} from '../rules/leftover/stray-placeholders.ts'
import {observationsOfSame, type Translation, untranslatedIn} from '../rules/wrong-language/same-messages.ts'
import {usualSourceLanguage} from '../sources/file-language.ts'
import {compareText, groupBy} from '../support/collections.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {Observation} from '../types/observation.ts'
import type {MessageScan, Scanned} from '../types/scan.ts'

/** The language that the others are translated from: the first of the preferred ones that there is, or else the fullest. */
function sourceLanguageOf(messages: MessageScan[], preferred: (string | undefined)[]): string | undefined {
  const bySize = [...groupBy(messages, ({lang}) => lang)]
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
  const all = scanned.flatMap(({document, scan}) => scan.messages?.map((message) => ({document, message})) ?? [])
  const source = sourceLanguageOf(
    all.map(({message}) => message),
    preferred
  )
  if (!source) return scanned
  const language = primaryLanguage(source)
  const idOf = ({family}: Document, {key}: MessageScan): string => `${family} ${key.replace(pluralForm, '')}`
  const originals = groupBy(
    all.filter(({message}) => message.lang === source),
    ({document, message}) => idOf(document, message)
  )
  const keys = new Set([...originals.values()].map(([{message}]) => message.key.replace(pluralForm, '')))
  /** The plural forms of a message's original. */
  const formsOf = (document: Document, message: MessageScan): MessageScan[] =>
    (message.lang === source ? undefined : originals.get(idOf(document, message)))?.map((each) => each.message) ?? []

  const translations = new Map<Observation, Translation>()
  const paired = scanned.flatMap(({document, scan}) => {
    const byKey = groupBy(scan.messages ? scan.observations : [], ({lang, key}) => `${lang} ${key}`)
    return (scan.messages ?? []).flatMap((message): Translation | [] => {
      const {lang, key, text} = message
      const forms = primaryLanguage(lang) === language ? [] : formsOf(document, message).map((form) => form.text)
      if (forms.length === 0) return []
      const observations = byKey.get(`${lang} ${key}`) ?? []
      const translation = {
        id: idOf(document, message),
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
    if (document.kind === 'components' && !scan.messages?.length)
      return {document, key, scan: {...scan, observations: scan.observations.filter((each) => !keys.has(each.key!))}}
    if (!scan.messages?.length) return {document, scan, key}
    const observations = [...groupBy(scan.observations, (each) => translations.get(each))].flatMap(
      ([translation, own]) => besideOriginal(own, translation)
    )
    const messages = scan.messages.map((message) => {
      const forms = message.expected ? [] : formsOf(document, message)
      return forms.length > 0 ? {...message, expected: forms.flatMap(({placeholders}) => placeholders)} : message
    })
    return {document, scan: {...scan, observations, messages}, key}
  })
}

/** Tells the keys of some translations, with or without a namespace. */
export function keyTestOf(messages: Pick<MessageScan, 'key' | 'text'>[]): (text: string) => boolean {
  const keys = new Set(messages.filter(({key, text}) => key !== text).map(({key}) => key.replace(pluralForm, '')))
  return (text) => keys.has(text) || keys.has(text.replace(/^[\w-]+:/, ''))
}
