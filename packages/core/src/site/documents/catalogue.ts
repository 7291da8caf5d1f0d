import path from 'node:path'
import type {Passage} from '../../sources/passage.ts'
import {primaryLanguage} from '../../tags/match.ts'
import {languageNamed} from './file-language.ts'

/** Keys that hold a remark for translators or tools. */
const remark = /(?:^|\.)(?:[@$]|\/\/|_+(?:comment|description|meta|note))|\.(?:comment|developer_comment)$/i
const besideMessage = /^[^.]+\.(?:description|context|placeholders\..*)$/

function withKey(passage: Passage, key: string, lang = passage.lang): Passage {
  // All passages of a message share it, so it is changed in place.
  passage.message!.key = key
  return {...passage, name: key, lang}
}

/** The messages of a translation file, without its remarks, and with the language that its keys may give. */
export function messagesAmong(
  all: Passage[],
  file: string,
  byPath: string | undefined,
  aliases: Record<string, string>
): Passage[] {
  let passages = all.filter(({message}) => message)
  if (/\.(?:po|ftl|properties)$/i.test(file)) return passages
  passages = passages.filter(({name}) => !remark.test(name!))
  // Browser extensions and FormatJS wrap each message in an object.
  const wrapper = path.basename(file) === 'messages.json' ? /\.message$/ : /\.defaultMessage$/
  if (
    passages.every(({name}) => wrapper.test(name!) || besideMessage.test(name!)) &&
    passages.some(({name}) => wrapper.test(name!))
  )
    return passages
      .filter(({name}) => wrapper.test(name!))
      .map((each) => withKey(each, each.name!.replace(wrapper, '')))

  for (const split of [/^(?<tag>[^.]+)\.(?<key>.+)$/s, /^(?<key>.+)\.(?<tag>[^.]+)$/s]) {
    const parts = passages.map(({name}) => split.exec(name!)?.groups)
    const languages = parts.map((each) => each && languageNamed(each.tag!, aliases))
    const fits = (lang: string | undefined): boolean =>
      lang !== undefined && (!byPath || primaryLanguage(lang) === primaryLanguage(byPath))
    if (languages.every(fits)) return passages.map((each, index) => withKey(each, parts[index]!.key!, languages[index]))
  }
  return passages
}
