// Counts in how many documents people have written each word, whether or not a dictionary has it.
import {writeFileSync} from 'node:fs'
import {gzipSync} from 'node:zlib'
import {splitClitics} from '../packages/core/dist/languages/clitics.js'
import {splitWords} from '../packages/core/dist/text/words/split-words.js'
import {textLanguages, textsOf} from './texts.mjs'

/** A word that only one document has is as likely a typo as not. */
const minDocuments = 2

function countsOf(language) {
  const [documents, lastSeenIn] = [new Map(), new Map()]
  // Old books spell in old ways, which must not excuse them today.
  for (const {source, paragraphs} of textsOf(language).filter(
    ({source}) => !source.isOld || language === 'en' || language === 'fr'
  )) {
    for (const [number, text] of paragraphs) {
      const document = source.repository + number
      const note = (key) => {
        if (lastSeenIn.get(key) !== document) documents.set(key, (documents.get(key) ?? 0) + 1)
        lastSeenIn.set(key, document)
      }
      const onToken = (start, end) => {
        const token = splitClitics(text.slice(start, end).replaceAll('’', "'"), language).core
        for (const part of token.split('-')) if (/^\p{L}[\p{Ll}']{2,}$/u.test(part)) note(part.toLowerCase())
        if (language === 'en' && /\b[Aa]n $/.test(text.slice(Math.max(0, start - 4), start)))
          note(`an_${token.toLowerCase()}`)
      }
      splitWords(text, undefined, {onToken})
    }
  }
  return [...documents].filter(([, count]) => count >= minDocuments).sort(([a], [b]) => (a < b ? -1 : 1))
}

export function writeWrittenWords() {
  for (const language of textLanguages) {
    const lines = countsOf(language).map(([word, count]) => `${word}/${Math.min(9, Math.floor(Math.log2(count)))}\n`)
    writeFileSync(
      new URL(`../packages/core/data/${language}.words.gz`, import.meta.url),
      gzipSync(lines.join(''), {level: 9})
    )
  }
}
