import path from 'node:path'
import {decodePage} from '../documents/decode-page.ts'
import {isPageName} from '../documents/find-pages.ts'
import {assertDepth} from '../documents/limits.ts'
import {type Decoded, decodeText, encodingOf} from '../support/encoding.ts'
import {causeOf} from '../support/errors.ts'
import {asSeen} from '../text/placed-text.ts'
import {withComments} from './comments.ts'
import {astro} from './formats/astro.ts'
import {fluent} from './formats/fluent.ts'
import {gettext} from './formats/gettext.ts'
import {json} from './formats/json.ts'
import {markdown} from './formats/markdown.ts'
import {mdx} from './formats/mdx.ts'
import {properties} from './formats/properties.ts'
import {jsx, literal, typescript} from './formats/script.ts'
import {svelte} from './formats/svelte.ts'
import {template} from './formats/template.ts'
import {toml} from './formats/toml.ts'
import {vue} from './formats/vue.ts'
import {xliff} from './formats/xliff.ts'
import {yaml} from './formats/yaml.ts'
import {unread} from './reading/guess.ts'
import {readString} from './reading/values.ts'
import type {ReadContext, Reader, Reading, SourceText} from './source-text.ts'

/** A guess at the prose of a whole file. */
export function guessProse(text: string, why: string): Reading {
  return withComments({texts: [unread(text, 0, text.length, why)]}, text)
}

const unparsed: Reader = (text, {file}) =>
  guessProse(text, `no parser can prove an edit to a ${path.extname(file)} file safe`)

const table: [extensions: string, reader: Reader][] = [
  ['md markdown mdoc', markdown],
  ['mdx', mdx],
  ['html htm xhtml njk nunjucks liquid hbs handlebars mustache ejs erb webc vto twig jinja j2 php svg', template],
  ['astro', astro],
  ['vue', vue],
  ['svelte', svelte],
  ['js mjs cjs jsx tsx', jsx],
  ['ts mts cts', typescript],
  ['json jsonc arb', json],
  ['json5', literal],
  ['yml yaml', yaml],
  ['toml', toml],
  ['po pot', gettext],
  ['xlf xliff', xliff],
  ['ftl', fluent],
  ['properties', properties],
  ['rst adoc csv tsv', unparsed]
]
const readers = new Map(table.flatMap(([extensions, reader]) => extensions.split(' ').map((each) => [each, reader])))

export const sourceExtensions: string[] = [...readers.keys()]

export function decodeSource(bytes: Uint8Array, file: string): Decoded {
  if (isPageName(file)) return decodePage(bytes, file)
  const decoded = decodeText(bytes)
  const label = /\.pot?$/i.test(file) && /^"Content-Type:.*charset=([\w-]+)/m.exec(decoded.text)?.[1]
  // Converters often leave the old charset in the header of a file that is now UTF-8.
  return label && decoded.encoding === 'windows-1252' ? decodeText(bytes, {legacy: encodingOf(label)}) : decoded
}

/** A message is shown whether or not attributes are checked. */
function asMessage({text, startOf, endOf, ...traits}: SourceText): SourceText[] {
  return readString({text, startOf, endOf}, {...traits, role: 'value'})
}

/** A file's prose, in the order of the file. Throws a `SyntaxFault` if the file is not valid. */
export function readProse(text: string, context: ReadContext): Reading {
  const read = readers.get(path.extname(context.file).slice(1).toLowerCase()) ?? unparsed
  try {
    // Few parsers know the line ends of old Macs.
    const source = text.replace(/\r(?!\n)/g, '\n')
    const reading = read(source, context)
    const texts = reading.texts.flatMap((each) => (each.isMessage ? asMessage(each) : each))
    return withComments({...reading, texts: texts.map(asSeen).sort((a, b) => a.startOf(0) - b.startOf(0))}, source)
  } catch (error) {
    // A parser may run out of stack before its reader gets to count the levels.
    if (/call stack size|not enough stack/i.test(causeOf(error))) assertDepth(Number.POSITIVE_INFINITY)
    throw error
  }
}

/** The same, with a guess that allows no edit if the file is not valid. */
export function readOrGuess(text: string, context: ReadContext): Reading {
  try {
    return readProse(text, context)
  } catch (error) {
    return guessProse(text, `the file does not parse: ${causeOf(error)}`)
  }
}
