import {decodeHTML} from 'entities/decode'
import {characterReference, type MappedText, mapText} from '../../page/text/mapped-text.ts'
import {url} from '../../page/words/non-words.ts'
import {invisibleCharacters} from '../../support/letters.ts'
import {maskData, maskPo} from './data-mask.ts'
import {blank, gap} from './masks.ts'
import {maskScript} from './script-mask.ts'
import {maskTemplate} from './template-mask.ts'

type Mask = (text: string) => string

const kinds: [extensions: string, mask: Mask][] = [
  ['md markdown mdoc rst adoc', (text) => maskTemplate(text, {isMarkdown: true})],
  ['mdx', (text) => maskTemplate(text, {isMarkdown: true, braces: true})],
  ['astro', (text) => maskTemplate(text, {braces: true, scriptFront: true})],
  ['svelte', (text) => maskTemplate(text, {braces: true})],
  [
    'html htm xhtml njk nunjucks liquid hbs handlebars mustache ejs erb webc vue vto twig jinja j2 php svg',
    (text) => maskTemplate(text, {})
  ],
  ['js mjs cjs ts mts cts json jsonc json5', (text) => maskScript(text)],
  ['jsx tsx', (text) => maskScript(text, true)],
  ['yml yaml toml properties ftl', maskData],
  ['po', maskPo],
  ['csv tsv', (text) => text.replace(/[,;\t]/g, blank)]
]
const masks = new Map(
  kinds.flatMap(([extensions, mask]) => extensions.split(' ').map((extension) => [extension, mask]))
)

export const sourceExtensions: string[] = [...masks.keys()]

const escaped = new RegExp(
  `\\0[\\0\\s]*\\0|${characterReference}|\\\\u[\\da-fA-F]{4}|\\\\[nrt'"\\\\]|[${invisibleCharacters}]|\\p{L}\\p{M}+`,
  'gu'
)

function unescaped(match: string): string {
  // However much markup stands between two words, they are neighbours.
  if (match[0] === gap) return gap
  const decoded =
    match[0] === '&' ? decodeHTML(match) : match[0] !== '\\' ? match : match[1] === "'" ? "'" : JSON.parse(`"${match}"`)
  const read = decoded.replace(new RegExp(`[${invisibleCharacters}]`), '').normalize('NFC')
  return read.length > match.length ? match : read
}

/** Undoes character references, string escapes and soft hyphens. */
export function decodeProse(written: string): MappedText {
  return mapText(written, escaped, unescaped)
}

/** What a source file could put on a page, decoded, with all else blanked: code, comments, keys, URLs and markup. */
export function proseOf(text: string, file: string): MappedText {
  const mask = masks.get(file.slice(file.lastIndexOf('.') + 1).toLowerCase()) ?? ((plain: string) => plain)
  const masked = mask(text).replace(url, (match) => match.replace(/^[^\0]*/, blank))
  return decodeProse(masked)
}
