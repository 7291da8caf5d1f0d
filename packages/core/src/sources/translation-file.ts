// Which of a translation file's strings are messages, and what language and key each has.
import path from 'node:path'
import {lazyByKey} from '../support/lazy.ts'
import {asTag} from '../tags/locale.ts'
import {primaryLanguage} from '../tags/match.ts'
import {isUnmistakable, languageNamed, usualSourceLanguage} from './file-language.ts'
import type {Reading, SourceText} from './source-text.ts'

export interface TranslationFacts {
  file: string
  pathLanguage?: string
  /** The language that the project is written in. */
  sourceLanguage: string
  aliases: Record<string, string>
}

/** Keys that hold a remark for translators or tools. Paraglide declares a message's variables beside its variants. */
const remark =
  /(?:^|\.)(?:@@\w+$|@metadata\.|\$(?:schema|comment|id)$|\/\/|_+(?:comment|description|meta|note))|\.developer_comment$|\.(?:declarations|selectors)\.\d+$/i
/** Browser extensions, FormatJS and Transifex wrap each message in an object, which has remarks beside it. */
const wrapper = /\.(?:message|defaultMessage|string)$/
const besideMessage = /^(.+?)\.(?:description|comment|context|placeholders\..*)$/s

function withKey(sourceText: SourceText, key: string, lang = sourceText.lang): SourceText {
  // All texts of a message share it, so it is changed in place.
  sourceText.entry!.key = key
  return {...sourceText, name: key, lang}
}

/** The messages without their wrappers, if all have one. In other files, `message` and `description` are mere keys. */
function unwrapped(texts: SourceText[], file: string): SourceText[] | undefined {
  const entries = texts.filter(({name}) => wrapper.test(name!))
  const keys = new Set(entries.map(({name}) => name!.replace(wrapper, '')))
  const isWrapped =
    entries.length > 0 &&
    (path.basename(file) === 'messages.json' || entries.every(({name}) => !name!.endsWith('.message'))) &&
    texts.every(({name}) => wrapper.test(name!) || keys.has(besideMessage.exec(name!)?.[1] ?? ''))
  return isWrapped ? entries.map((each) => withKey(each, each.name!.replace(wrapper, ''))) : undefined
}

/** The messages with the language that one part of their keys gives, as in `de.title`, `title.de` or `ui.de.title`. */
function byLanguageKeys(texts: SourceText[], {pathLanguage, aliases}: TranslationFacts): SourceText[] | undefined {
  const languageOf = lazyByKey((name: string) => languageNamed(name, aliases))
  const parts = texts.map(({name}) => name!.split('.'))
  for (const at of pathLanguage ? [0, -1] : [0, -1, 1, 2]) {
    const names = parts.map((own) => (own.length > Math.max(1, at + 1) ? own.at(at)! : ''))
    const found = names.filter(languageOf)
    const fits = pathLanguage
      ? names.every((name) => primaryLanguage(languageOf(name) ?? '') === primaryLanguage(pathLanguage))
      : found.length > names.length / 2 &&
        (found.some(isUnmistakable) || (at < 1 && found.length === names.length && found[0]!.length === 2))
    if (fits)
      return texts.map((each, index) => {
        const lang = languageOf(names[index]!)
        return lang ? withKey(each, parts[index]!.toSpliced(at, 1).join('.'), lang) : each
      })
  }
  return undefined
}

/**
 * Of gettext and XLIFF, whose entries hold their originals. Those are checked in the source language's own translation file,
 * if it leaves most entries empty. In any other they are keys.
 */
function withOriginals(texts: SourceText[], lang: string | undefined, facts: TranslationFacts): SourceText[] {
  const entries = [...new Set(texts.map(({entry}) => entry!))]
  const isMostlyEmpty = entries.filter(({isOriginal}) => isOriginal).length >= entries.length / 2
  const isSource = !lang || primaryLanguage(asTag(lang).toLowerCase()) === primaryLanguage(facts.sourceLanguage)
  // A site in another language still tends to have its originals in English, and so a translation file that is partly empty.
  const isChecked = isSource && (isMostlyEmpty || primaryLanguage(facts.sourceLanguage) === usualSourceLanguage)
  return texts.flatMap((each): SourceText | [] => {
    if (!each.entry!.isOriginal || each.lang || isChecked) return each
    return isMostlyEmpty ? {...each, status: 'possible', entry: undefined} : []
  })
}

function inData(all: SourceText[], facts: TranslationFacts): SourceText[] {
  const {file, pathLanguage} = facts
  const texts = all.filter(({name}) => !remark.test(name!) && !(file.endsWith('.arb') && name!.startsWith('@')))
  const entries = unwrapped(texts, file) ?? byLanguageKeys(texts, facts) ?? texts
  if (pathLanguage || !/\.[cm]?[jt]s$/.test(file)) return entries
  // The rest of such a script is its set-up.
  return entries.map((each) => (each.lang ? each : {...each, status: 'possible', entry: undefined}))
}

/** The messages of a translation file, without its remarks, and with the languages that it gives them. */
export function entriesIn(reading: Reading, facts: TranslationFacts): Reading {
  const [entries, others] = [reading.texts.filter(({entry}) => entry), reading.texts.filter(({entry}) => !entry)]
  const lang = reading.lang ?? entries.find(({name}) => name === '@@locale')?.text
  const texts = /\.(?:pot?|xlf|xliff|ftl|properties)$/i.test(facts.file)
    ? withOriginals(entries, lang ?? facts.pathLanguage, facts)
    : inData(entries, facts)
  return {...reading, lang, texts: [...texts, ...others]}
}
