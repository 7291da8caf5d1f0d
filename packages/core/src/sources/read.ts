import path from 'node:path'
import {decodePage} from '../documents/decode-page.ts'
import {isPageName} from '../documents/find-pages.ts'
import {type Decoded, decodeText, encodingOf} from '../support/encoding.ts'
import {causeOf} from '../support/errors.ts'
import {asSeen} from '../text/placed-text.ts'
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
import {guessProse} from './formats/unparsed.ts'
import {vue} from './formats/vue.ts'
import {yaml} from './formats/yaml.ts'
import type {ReadContext, Reader, Reading} from './source-text.ts'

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
  ['po', gettext],
  ['ftl', fluent],
  ['properties', properties],
  ['rst adoc csv tsv', unparsed]
]
const readers = new Map(table.flatMap(([extensions, reader]) => extensions.split(' ').map((each) => [each, reader])))

export const sourceExtensions: string[] = [...readers.keys()]

export function decodeSource(bytes: Uint8Array, file: string): Decoded {
  if (isPageName(file)) return decodePage(bytes, file)
  const decoded = decodeText(bytes)
  const label = /\.po$/i.test(file) && /^"Content-Type:.*charset=([\w-]+)/m.exec(decoded.text)?.[1]
  // Converters often leave the old charset in the header of a file that is now UTF-8.
  return label && decoded.encoding === 'windows-1252' ? decodeText(bytes, {legacy: encodingOf(label)}) : decoded
}

/** A file's prose, in the order of the file. Throws a `SyntaxFault` if the file is not valid. */
export function readProse(text: string, context: ReadContext): Reading {
  const reading = (readers.get(path.extname(context.file).slice(1).toLowerCase()) ?? unparsed)(text, context)
  return {...reading, texts: reading.texts.map(asSeen).sort((a, b) => a.startOf(0) - b.startOf(0))}
}

/** The same, with a guess that allows no edit if the file is not valid. */
export function readOrGuess(text: string, context: ReadContext): Reading {
  try {
    return readProse(text, context)
  } catch (error) {
    return guessProse(text, `the file does not parse: ${causeOf(error)}`)
  }
}
