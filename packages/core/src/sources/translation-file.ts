import path from 'node:path'
import {primaryLanguage} from '../tags/match.ts'
import {languageNamed} from './file-language.ts'
import type {SourceText} from './source-text.ts'

/** Keys that hold a remark for translators or tools. */
const remark = /(?:^|\.)(?:[@$]|\/\/|_+(?:comment|description|meta|note))|\.(?:comment|developer_comment)$/i
const besideMessage = /^[^.]+\.(?:description|context|placeholders\..*)$/

function withKey(sourceText: SourceText, key: string, lang = sourceText.lang): SourceText {
  // All texts of a message share it, so it is changed in place.
  sourceText.message!.key = key
  return {...sourceText, name: key, lang}
}

/** The messages of a translation file, without its remarks, and with the language that its keys may give. */
export function messagesAmong(
  all: SourceText[],
  file: string,
  byPath: string | undefined,
  aliases: Record<string, string>
): SourceText[] {
  let texts = all.filter(({message}) => message)
  if (/\.(?:po|ftl|properties)$/i.test(file)) return texts
  texts = texts.filter(({name}) => !remark.test(name!))
  // Browser extensions and FormatJS wrap each message in an object.
  const wrapper = path.basename(file) === 'messages.json' ? /\.message$/ : /\.defaultMessage$/
  if (
    texts.every(({name}) => wrapper.test(name!) || besideMessage.test(name!)) &&
    texts.some(({name}) => wrapper.test(name!))
  )
    return texts.filter(({name}) => wrapper.test(name!)).map((each) => withKey(each, each.name!.replace(wrapper, '')))

  for (const split of [/^(?<tag>[^.]+)\.(?<key>.+)$/s, /^(?<key>.+)\.(?<tag>[^.]+)$/s]) {
    const parts = texts.map(({name}) => split.exec(name!)?.groups)
    const languages = parts.map((each) => each && languageNamed(each.tag!, aliases))
    const fits = (lang: string | undefined): boolean =>
      lang !== undefined && (!byPath || primaryLanguage(lang) === primaryLanguage(byPath))
    if (languages.every(fits)) return texts.map((each, index) => withKey(each, parts[index]!.key!, languages[index]))
  }
  return texts
}
