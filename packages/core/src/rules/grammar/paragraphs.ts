import {groupBy} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import {asRead, invisibleCharacters} from '../../support/letters.ts'
import {type Block, maskCharacter, partingCharacter, placeOf, type Span} from '../../text/block.ts'
import {type Escapes, type PlacedText, placed} from '../../text/placed-text.ts'
import {TextRun} from '../../text/text-run.ts'
import type {Paragraph, Use} from '../../types/observation.ts'
import type {DocumentView} from '../rule.ts'
import {anchorsOf, pointFinderOf} from './anchors.ts'

/** What a server gets in place of code, a variable or another language. To its rules this is some name. */
export const standIn = 'Xyz'

const forSending: Escapes = {
  pattern: new RegExp(
    `${maskCharacter}(?:\\s*${maskCharacter})*|[\\t\\n\\f\\r ]{2,}|[\\t\\n\\f\\r\\u2028\\u2029]|\\p{L}[\\u0300-\\u036f]+|(?<![\\u0600-\\u0dff])[${invisibleCharacters}]`,
    'gu'
  ),
  decode: (match) => (match[0] === maskCharacter ? standIn : /^[^\S\ufeff]/.test(match) ? ' ' : asRead(match))
}

/** One word has no grammar. Chinese, Japanese and Khmer have no spaces between theirs. */
const severalWords = /\p{L}[^\p{L}\s]*\s\P{L}*\p{L}|\p{Lo}{4}/u

/** A block's text with all masked but some of its runs. */
function maskedBut(runs: TextRun[], {text}: Block): string {
  const mask = (from: number, to?: number): string => text.slice(from, to).replace(/\S/g, maskCharacter)
  const own = runs.reduce((sum, run) => sum + mask(sum.length, run.start) + run.text, '')
  return own + mask(own.length)
}

/** A text with a character in place of all that is in some spans, which are given as start, end, start, end. */
export function overwritten(text: string, edges: number[], character: string): string {
  let done = ''
  for (let at = 0; at < edges.length; at += 2)
    done += text.slice(done.length, edges[at]) + character.repeat(edges[at + 1]! - edges[at]!)
  return done + text.slice(done.length)
}

function edgesOf(pattern: RegExp, text: string): number[] {
  return [...text.matchAll(pattern)].flatMap(({0: {length}, index}) => [index, index + length])
}

/** The text that is sent for a paragraph. Its places are those in the paragraph's own text. */
export function sentTextOf({text, hidden}: Pick<Paragraph, 'text' | 'hidden'>): PlacedText {
  const masked = overwritten(text, hidden, maskCharacter).replaceAll(partingCharacter, ' ').trimEnd()
  return placed(masked, masked.length - masked.trimStart().length, masked.length, forSending)
}

/** A stretch of a paragraph, as any other rule would have observed it. */
export function useIn({text, lang, anchors, attribute, key}: Paragraph, span: Span): Use {
  const segments = [{start: 0, value: text, pointAt: pointFinderOf(anchors), attribute, key}]
  const run = {language: {tag: lang, source: 'lang' as const}, start: 0, text, joints: []}
  return new TextRun({text, segments, runs: [run]}, run).useAt(span)
}

/** Each block's text in each of its languages. A quotation in another language does not cut its sentence in two. */
export function paragraphsIn({runs, prose, ignoredWords}: DocumentView): Paragraph[] {
  const proseOf = groupBy(prose, ({block}) => block)
  return [...groupBy(runs, ({block}) => block)].flatMap(([block, inBlock]) =>
    [...groupBy(inBlock, ({lang}) => lang)].flatMap(([lang, own]): Paragraph | [] => {
      const masked = maskedBut(own, block)
      if (!severalWords.test(masked)) return []
      const {text, segments} = block
      const hidden = edgesOf(/\ufffc+/g, masked)
      const ownEdges = own.flatMap((run) => [run.start, run.start + run.text.length])
      const foreign = edgesOf(/[^\s\ufffc]+/g, overwritten(text, ownEdges, ' '))
      const unknown = (proseOf.get(block) ?? [])
        .filter((each) => each.lang === lang)
        .flatMap(({start, words, passages}) =>
          [...words.wrong, ...words.names, ...passages].flatMap((span) => [start + span.start, start + span.end])
        )
      const {start, attribute, key} = segments[0]!
      return {
        type: 'paragraph',
        ...{word: '', before: '', after: '', lang, attribute, key, place: placeOf(block, start, start + 1)},
        id: digest(lang, sentTextOf({text, hidden}).text).slice(0, 20),
        ...{text, hidden, foreign, unknown, anchors: segments.flatMap(anchorsOf)},
        ignoredWords: ignoredWords.length > 0 ? ignoredWords : undefined
      }
    })
  )
}
