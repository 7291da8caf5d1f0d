import {decodeHTMLStrict} from 'entities/decode'
import {allMatches} from '../../support/collections.ts'
import type {SentenceCheck} from './sentence-check.ts'

/** An escaped `<` or `>` is left out: text that shows one is nearly always about markup. */
const entity = '&(?![lg]t;|#6[02];)(?:#\\d{2,5}|#x[\\da-fA-F]{2,4}|[A-Za-z]{2,8});'
const inWord = new RegExp(`(?<!\\p{L})\\p{L}{0,40}(?:${entity}\\p{L}{0,40})+`, 'gu')
const aboutEntities = /\b(?:entit|escap|encod|ampersand|character|unicode|html|xml|Zeichen|caract[eè]r)/i

export const escapedEntity: SentenceCheck = {
  kind: 'escaped-entity',
  description: 'A character reference was escaped once more, and so is shown as it was typed.',
  examples: [
    {wrong: 'It isn&amp;#39;t here.', word: 'isn&#39;t', meant: "isn't"},
    {right: 'Write &amp;amp; to escape it.'}
  ],
  find: ({text, isAlone}) =>
    (text.includes('&') && !aboutEntities.test(text) ? allMatches(text, inWord) : []).flatMap(
      ({0: word, index: start}) => {
        const [replacement, end] = [decodeHTMLStrict(word), start + word.length]
        const isMention =
          word[0] === '&' &&
          word.endsWith(';') &&
          (isAlone(start, end) || /["'“‘(=]$/.test(text.slice(0, start).slice(-1)))
        const isInAddress = /(?:\/\/|[?=])\S*$/.test(text.slice(Math.max(0, start - 200), start))
        if (replacement === word || isMention || isInAddress || /[\p{Cc}\ufffd]/u.test(replacement)) return []
        return {start, end, reason: 'an entity is escaped twice', replacement, isSure: true}
      }
    )
}
