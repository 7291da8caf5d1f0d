import {lowerCase} from '../../languages/casing.ts'
import {commonWordsOf, functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {properNames} from '../../languages/vocabularies/names-and-terms.ts'
import {asSpelled, isCapitalised, isUpperCase} from '../../support/letters.ts'
import type {Prose} from '../../text/prose.ts'
import type {SentenceCheck, TypoCorrection} from './sentence-check.ts'

function correctionAt(prose: Prose, start: number, second: number, end: number): TypoCorrection[] {
  const {text, profile} = prose
  const word = text.slice(second, end)
  const first = text.slice(start, start + word.length)
  const [before, after] = [text.slice(Math.max(0, start - 60), start), text.slice(end, end + 40)]
  const key = lowerCase(asSpelled(word), profile.language)
  const standsFree = /(?:^|[\s("“„«])$/.test(before) && /^(?:$|[\s,;:!?)"”»]|\.(?!\w))/.test(after)
  if (!standsFree || !/^\s+$/.test(text.slice(start + word.length, second)) || /[\d-]/.test(word) || !prose.has(word))
    return []
  // Three in a row are meant, and a pair by itself is a label or a name.
  const [previous, next] = [/(\p{L}+)\s+$/u.exec(before)?.[1], /^\s+(\p{L}+)/u.exec(after)?.[1]]
  if ([previous, next].some((each) => each?.toLowerCase() === key) || !/[\p{L}\ufffc]/u.test(before + after)) return []
  const [one, other] = [prose.segmentAt(start), prose.segmentAt(second)]
  if (
    (one.link && other.link && one.link !== other.link) ||
    (one !== other && other.followsObject) ||
    profile.rightlyDoubled?.test(`${before.replace(/\s+/g, ' ')}${first} ${key}`.toLowerCase()) ||
    profile.strandedPreposition?.test(`${before}${first}| ${key}${after}`.replace(/\s+/g, ' ').toLowerCase())
  )
    return []

  const isFunctionWord =
    functionWordsOf(profile.language).has(key) && (key.length > 1 || (next !== undefined && next.length > 1))
  const isNoun =
    profile.capitalisesNouns === true &&
    first === word &&
    !isUpperCase(word) &&
    commonWordsOf(profile.language).has(key) &&
    !properNames().has(key)
  if (isCapitalised(word) && !isNoun) return []
  // In "the file file", the first is often a name, and set apart as one.
  const isOrdinary =
    first === word &&
    key.length > 2 &&
    !prose.isAlone(start, start + word.length) &&
    !prose.isAlone(second, end) &&
    Boolean(previous ?? next)
  if (!isFunctionWord && !isOrdinary) return []
  const isSure = isFunctionWord && key.length > 2
  return [{start, end, reason: 'a word is doubled', replacement: first, isSure}]
}

export const doubledWord: SentenceCheck = {
  kind: 'doubled-word',
  description: 'A word is written twice, also across a line break or emphasis.',
  examples: [
    {wrong: 'Open the the door.', word: 'the the', meant: 'the'},
    {right: 'Go to <img src="cog.png" alt="Settings"> to change it.'},
    {lang: 'fr', right: 'Nous nous levons.'}
  ],
  find: (prose) => {
    const {text, tokens} = prose
    if (!prose.profile.rightlyDoubled) return []
    const found: TypoCorrection[] = []
    for (let at = 2; at < tokens.length; at += 2) {
      const [start, second, end] = [tokens[at - 2]!, tokens[at]!, tokens[at + 1]!]
      // The first letter's case may differ.
      const isSame = text.slice(start + 1, tokens[at - 1]) === text.slice(second + 1, end)
      if (isSame && text[start]!.toLowerCase() === text[second]!.toLowerCase())
        found.push(...correctionAt(prose, start, second, end))
    }
    return found
  }
}
