// Clean text to learn from: a paragraph a line, with a tab and its file's number before it.
import {createHash} from 'node:crypto'
import {readOrGuess} from '../packages/core/dist/sources/read.js'
import {filesOf, keptLines, manifest} from './manifest.mjs'

export function paragraphsIn({name, bytes}) {
  const text = bytes.toString()
  if (name.endsWith('.txt')) return text.split('\n')
  if (name.endsWith('.xml'))
    return [...text.slice(text.indexOf('<body')).matchAll(/<p>([\s\S]*?)<\/p>/g)].map(([, inner]) =>
      inner.replace(/<[^>]*>/g, '')
    )
  // Translated manuals keep each sentence's original in a hidden element.
  const own = text
    .replace(/<span class="sxs-lookup">.*?<\/span><\/span>/g, '')
    .replace(/\[!INCLUDE ?\[[^\]]*\]\([^)]*\)\]/gi, '`x`')
  const {texts} = readOrGuess(own, {file: `/${name}`})
  return texts
    .filter(({role, isShown}) => role === 'text' && isShown)
    .map((passage) => passage.text.replaceAll('\0', ''))
}

const hashOf = (text) => createHash('md5').update(text).digest('hex')

function linesOf(source) {
  const [lines, seen] = [[], new Set()]
  const files = filesOf(source).sort((a, b) => (hashOf(a.name) < hashOf(b.name) ? -1 : 1))
  let words = 0
  for (const [index, file] of files.entries()) {
    // A few long novels must not use up the share of them all.
    const limit = source.isOld ? words + (2 * source.words) / files.length : source.words
    for (const paragraph of words < source.words ? paragraphsIn(file) : []) {
      const line = paragraph
        .replace(/\s+/g, ' ')
        .replace(/\ufffc+/g, '\ufffc')
        .trim()
        .normalize('NFC')
      if (words > limit) break
      if (seen.has(line) || !line.includes(' ')) continue
      seen.add(line)
      lines.push(`${file.name.endsWith('.txt') ? lines.length >> 6 : index}\t${line}`)
      words += line.split(' ').length
    }
  }
  return lines
}

export const textLanguages = [...new Set(manifest.texts.map(({lang}) => lang))]

/** Each source of a language, with its paragraphs and the documents that they are in. */
export function textsOf(language) {
  return manifest.texts
    .filter(({lang}) => lang === language)
    .map((source) => ({
      source,
      paragraphs: keptLines(`texts/${language}-${source.repository.replace('/', '-')}.txt`, () => linesOf(source)).map(
        (line) => line.split('\t')
      )
    }))
}
