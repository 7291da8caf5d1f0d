import {frequenciesOf} from '../languages/vocabularies/common-words.ts'
import {properNames} from '../languages/vocabularies/names-and-terms.ts'
import {compareText, groupBy} from '../support/collections.ts'
import {isCapitalised} from '../support/letters.ts'
import {primaryLanguage} from '../tags/match.ts'
import type {PageRef} from '../types/problem.ts'
import type {MessageScan, Rejection} from '../types/scan.ts'

/** A file's messages, and its rejections, which the comparison changes. */
export interface TranslationFile {
  page: PageRef
  messages: MessageScan[]
  rejections: Rejection[]
}

/** Languages differ in their plural forms, which i18next and Rails put in the key. */
const pluralForm = /(?:_ordinal)?[_.](?:zero|one|two|few|many|other|plural)$|_\d$/

function idOf({family}: PageRef, key: string): string {
  return `${family} ${key.replace(pluralForm, '')}`
}

/** The language that the others are translated from: the first of the preferred ones that there is, or else the fullest. */
function sourceLanguageOf(translationFiles: TranslationFile[], preferred: (string | undefined)[]): string | undefined {
  const bySize = [
    ...groupBy(
      translationFiles.flatMap(({messages}) => messages),
      ({lang}) => lang
    )
  ]
    .sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || compareText(a, b))
    .map(([lang]) => lang)
  const like = (tag: string | undefined): string[] =>
    tag
      ? [
          ...bySize.filter((lang) => lang === tag),
          ...bySize.filter((lang) => primaryLanguage(lang) === primaryLanguage(tag))
        ]
      : []
  return [...preferred, 'en'].flatMap(like)[0] ?? bySize[0]
}

function strayPlaceholders(
  {key, lang, text, placeholders}: MessageScan,
  expected: NonNullable<MessageScan['expected']>,
  isPlural: boolean
): Rejection[] {
  const lost = expected.filter(({name}) => placeholders.every((own) => own.name !== name))
  return placeholders
    .filter(({name}) => expected.every((each) => each.name !== name) && !(isPlural && /^(?:count|n)$/.test(name)))
    .map(({written, place}) => ({
      kind: 'leftover',
      word: written,
      lang,
      key,
      place,
      before: text.split('\ufffc').length === 2 ? text.slice(0, text.indexOf('\ufffc')).slice(-100) : '',
      after: text.split('\ufffc').length === 2 ? text.slice(text.indexOf('\ufffc') + 1).slice(0, 100) : '',
      suggestion: lost[0]?.written,
      slip: {kind: 'placeholder', reason: "the source language's message has no such placeholder", isSure: false}
    }))
}

/** The one finding for a message that is the source language's word for word, if its words fail and are no names. */
function asUntranslated(failed: Rejection[], source: string): Rejection[] {
  const isOrdinary = ({word}: Rejection): boolean =>
    frequenciesOf(primaryLanguage(source)).has(word.toLowerCase()) &&
    !(isCapitalised(word) && properNames().has(word.toLowerCase()))
  const first = failed.find(({kind}) => kind === 'passage') ?? failed.find(isOrdinary)
  return first
    ? [{...first, kind: 'passage', suggestion: primaryLanguage(source), isUntranslated: true, slip: undefined}]
    : []
}

/** Compares each message with the source language's, for placeholders that it lacks and for text that is still its. */
export function compareTranslations(translationFiles: TranslationFile[], preferred: (string | undefined)[]): void {
  const source = sourceLanguageOf(translationFiles, preferred)
  const originals = groupBy(
    translationFiles.flatMap(({page, messages}) =>
      messages.filter(({lang}) => lang === source).map((message) => ({page, message}))
    ),
    ({page, message}) => idOf(page, message.key)
  )
  for (const translationFile of translationFiles) {
    const byMessage: Map<string, Rejection[]> = groupBy(translationFile.rejections, ({lang, key}) => `${lang} ${key}`)
    const strays: Rejection[] = []
    for (const message of translationFile.messages) {
      const {key, lang, text} = message
      const forms =
        lang === source ? [] : (originals.get(idOf(translationFile.page, key)) ?? []).map((each) => each.message)
      const expected =
        message.expected ?? (forms.length > 0 ? forms.flatMap(({placeholders}) => placeholders) : undefined)
      if (expected) strays.push(...strayPlaceholders(message, expected, pluralForm.test(key) || text.includes(' | ')))
      const failed = byMessage.get(`${lang} ${key}`)
      if (!failed || forms.length === 0 || primaryLanguage(lang) === primaryLanguage(source!)) continue
      const original = {lang: primaryLanguage(source!), text: forms.map((form) => form.text).join(' ')}
      for (const rejection of failed) rejection.original = original
      if (forms.some((form) => form.text === text))
        byMessage.set(`${lang} ${key}`, [
          ...failed.filter(({kind}) => kind === 'forbidden'),
          ...asUntranslated(
            failed.filter(({kind}) => kind !== 'forbidden'),
            source!
          )
        ])
    }
    translationFile.rejections = [...[...byMessage.values()].flat(), ...strays]
  }
}

/** Tells the keys of some translations, with or without a namespace. */
export function keyTestOf(messages: Pick<MessageScan, 'key' | 'text'>[]): (text: string) => boolean {
  const keys = new Set(messages.filter(({key, text}) => key !== text).map(({key}) => key.replace(pluralForm, '')))
  return (text) => keys.has(text) || keys.has(text.replace(/^[\w-]+:/, ''))
}
