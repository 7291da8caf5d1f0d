import {pluralForm} from '../rules/leftover/stray-placeholders.ts'
import {asUntranslatedMessage} from '../rules/wrong-language/untranslated.ts'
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
  return [...preferred, 'en'].flatMap((tag) => (tag ? like(tag) : []))[0] ?? bySize[0]
}

/** The observations on one message, given the plural forms of its original. */
function besideOriginal(observations: Observation[], {lang, text}: MessageScan, forms: MessageScan[]): Observation[] {
  const language = forms[0] && primaryLanguage(forms[0].lang)
  if (!language || language === primaryLanguage(lang)) return observations
  if (forms.some((form) => form.text === text)) return asUntranslatedMessage(observations, language)
  const original = {lang: language, text: forms.map((form) => form.text).join(' ')}
  return observations.map((each) => (each.type === 'rejection' ? {...each, original} : each))
}

/** Pairs each message of a translation file with the source language's, for its placeholders and for its words. */
export function withOriginals(scanned: Scanned[], preferred: (string | undefined)[]): Scanned[] {
  const all = scanned.flatMap(({document, scan}) => scan.messages?.map((message) => ({document, message})) ?? [])
  const source = sourceLanguageOf(
    all.map(({message}) => message),
    preferred
  )
  const idOf = (family: string | undefined, {key}: MessageScan): string => `${family} ${key.replace(pluralForm, '')}`
  const originals = groupBy(
    all.filter(({message}) => message.lang === source),
    ({document, message}) => idOf(document.family, message)
  )

  const keys = new Set([...originals.values()].flat().map(({message}) => message.key.replace(pluralForm, '')))

  return scanned.map(({document, scan, key}) => {
    // Readers see the source language's message, and not the sentence by which a component asks for it.
    if (document.kind === 'components' && !scan.messages?.length)
      return {document, key, scan: {...scan, observations: scan.observations.filter((each) => !keys.has(each.key!))}}
    if (!scan.messages?.length) return {document, scan, key}
    const formsOf = (message: MessageScan): MessageScan[] =>
      (message.lang === source ? undefined : originals.get(idOf(document.family, message)))?.map(
        (each) => each.message
      ) ?? []
    const byKey = new Map(scan.messages.map((message) => [`${message.lang} ${message.key}`, message]))
    const observations = [...groupBy(scan.observations, ({lang, key}) => byKey.get(`${lang} ${key}`))].flatMap(
      ([message, own]) => (message ? besideOriginal(own, message, formsOf(message)) : own)
    )
    const messages = scan.messages.map((message) => {
      const forms = message.expected ? [] : formsOf(message)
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
