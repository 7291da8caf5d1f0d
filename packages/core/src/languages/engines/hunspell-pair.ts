import {readFileSync} from 'node:fs'
import {type Decoded, decodeText, encodingOf, looksBinary} from '../../support/encoding.ts'

/** The two files of a Hunspell dictionary, as text. */
export interface HunspellPair {
  aff: string
  dic: string
  /** The single-byte encoding that they were written for, with the affix file as it was. */
  legacy?: {encoding: string; aff: string}
}

const setLine = /^[ \t]*SET[ \t]+(\S+).*$/m

/** Hunspell's names for encodings are not the web's. */
function encodingNamed(name: string): string {
  const label = name
    .replace(/^ISO-?8859-?/i, 'ISO-8859-')
    .replace(/^(?:microsoft-)?cp-?(\d+)$/i, 'windows-$1')
    .replace(/^TIS-?620.*/i, 'tis-620')
  const encoding = encodingOf(label)
  if (!encoding) throw new Error(`its .aff file names an encoding that is not supported: ${name}`)
  return encoding
}

/** An affix file's text, with the encoding that it names, as it is written and as we know it. */
export function decodeAffixes(bytes: Uint8Array): Decoded & {name?: string; declared?: string} {
  const name = setLine.exec(decodeText(bytes).text)?.[1]
  const declared = name && encodingNamed(name)
  return {...decodeText(bytes, {declared}), name, declared}
}

/** Reads a pair in the encoding of its `SET` line, and rewrites that line, for engines that take UTF-8. */
export function readPair(files: HunspellPair): HunspellPair {
  const {name, declared, ...aff} = decodeAffixes(readFileSync(files.aff))
  const dic = decodeText(readFileSync(files.dic), {declared}).text
  if (looksBinary(aff.text) || looksBinary(dic)) throw new Error('it is a binary file, not a Hunspell dictionary')
  // Hunspell loads nothing from such a file, and says nothing.
  if (!/^\s*[1-9]\d*(?:\s|$)/.test(dic))
    throw new Error('its first line must be the number of words, as it has an .aff file beside it')

  // A flag is one byte unless FLAG says otherwise, and a legacy byte over 127 is two in UTF-8.
  const needsWideFlags = aff.encoding !== 'utf-8' && !/^FLAG\s/m.test(aff.text)
  const header = `SET UTF-8\n${needsWideFlags ? 'FLAG UTF-8\n' : ''}`
  const isLegacy = aff.encoding === declared && /^(?:ISO8859-\d+|KOI8-[RU]|microsoft-cp1251)$/.test(name ?? '')
  return {
    aff: header + aff.text.replace(setLine, ''),
    dic: dic.trimStart(),
    legacy: isLegacy ? {encoding: aff.encoding, aff: aff.text} : undefined
  }
}

/** The same dictionary with only the words that it lists, and none that Hunspell would put together from them. */
export function withoutCompounds({aff, dic, legacy}: HunspellPair): HunspellPair {
  const strip = (text: string): string => text.replace(/^COMPOUND(?:FLAG|BEGIN|FIRST|MIDDLE|END|LAST|RULE)\b.*/gm, '')
  return {aff: strip(aff), dic, legacy: legacy && {...legacy, aff: strip(legacy.aff)}}
}
