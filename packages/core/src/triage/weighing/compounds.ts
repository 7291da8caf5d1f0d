import {lowerCase} from '../../languages/casing.ts'
import type {Profile} from '../../languages/profiles/profile.ts'
import {commonWordsOf, isLoanWord} from '../../languages/vocabularies/common-words.ts'
import {jargon, properNames} from '../../languages/vocabularies/names-and-terms.ts'

/** The part of `RealWords` that tells what a compound is made of. */
interface ListedWords {
  language: string
  profile: Profile
  isListed(key: string): boolean
  listedNear(key: string, edits: number): string[]
}

const minPart = 3
/** A part that is shorter than this is there by chance as often as not. */
const surePart = 4
/** Between two other parts, only a long one is surely a word with a slip in it. */
const minMiddle = 8

/** What the parts of a compound are: words of the language, or a name or loan word among them; and if one is short. */
export interface CompoundParts {
  isNative: boolean
  hasShortPart: boolean
}

/** The words that a first part could stand for: itself, without its link, or with the ending that it dropped. */
function readingsOf(head: string, {profile: {compounds}}: ListedWords): string[] {
  const unlinked = compounds?.links.flatMap((link) =>
    head.endsWith(link) && head.length - link.length >= surePart ? head.slice(0, -link.length) : []
  )
  const restored = head.length >= surePart ? compounds?.droppedEndings?.map((ending) => head + ending) : []
  return [head, ...(unlinked ?? []), ...(restored ?? [])]
}

function isPart(key: string, real: ListedWords): boolean {
  // Where compounds are the exception, they are made of common words.
  const mustBeCommon = key.length < surePart || !real.profile.compounds
  return mustBeCommon ? commonWordsOf(real.language).has(key) && real.isListed(key) : real.isListed(key)
}

function isForeignPart(key: string, {profile}: ListedWords): boolean {
  if (key.length < surePart) return Boolean(profile.compounds) && isLoanWord(key)
  return (
    jargon().has(key) ||
    (Boolean(profile.compounds) && (isLoanWord(key) || (key.length > surePart && properNames().has(key))))
  )
}

/** The surest way to read a word as a compound of up to three parts. */
export function splitCompound(
  key: string,
  real: ListedWords,
  maxParts: number = real.profile.compounds ? 3 : 2
): CompoundParts | undefined {
  const doubtOf = ({isNative, hasShortPart}: CompoundParts): number => Number(!isNative) + 2 * Number(hasShortPart)
  let best: CompoundParts | undefined
  for (let at = minPart; at <= key.length - minPart && (!best || doubtOf(best) > 0); at++) {
    const [head, tail] = [key.slice(0, at), key.slice(at)]
    const isNativeTail = isPart(tail, real)
    if (!isNativeTail && !isForeignPart(tail, real)) continue
    const readings = readingsOf(head, real)
    const isNativeHead = readings.some((word) => isPart(word, real))
    const first: CompoundParts | undefined =
      isNativeHead || readings.some((word) => isForeignPart(word, real))
        ? {isNative: isNativeHead, hasShortPart: head.length < surePart}
        : maxParts > 2
          ? splitCompound(head.replace(/(?<=.{8})s$/, ''), real, maxParts - 1)
          : undefined
    const parts = first && {
      isNative: first.isNative && isNativeTail,
      hasShortPart: first.hasShortPart || tail.length < surePart
    }
    if (parts && (!best || doubtOf(parts) < doubtOf(best))) best = parts
  }
  return best
}

export function isNativeCompound(key: string, real: ListedWords): boolean {
  const parts = splitCompound(key, real)
  return parts?.isNative === true && !parts.hasShortPart
}

/** The compounds that a word is once one of its parts is corrected, each with that part and another. All are listed words. */
export function compoundsNear(key: string, real: ListedWords): [compound: string, part: string, rest: string][] {
  const {language, profile} = real
  const found: [string, string, string][] = []
  const correctionsOf = (part: string): string[] =>
    real.isListed(part)
      ? []
      : real
          .listedNear(part, 1)
          .map((word) => lowerCase(word, language))
          .filter((word) => word.length >= surePart)
  const isSureHead = (head: string): boolean =>
    readingsOf(head, real).some((word) => real.isListed(word)) ||
    splitCompound(head.replace(/s$/, ''), real, 2)?.hasShortPart === false

  const isSureTail = (tail: string): boolean => real.isListed(tail) || isNativeCompound(tail, real)

  for (let at = surePart; at <= key.length - surePart; at++) {
    const [head, tail] = [key.slice(0, at), key.slice(at)]
    // Four letters are near many words, so they count only as a common one that has lost a later letter.
    const fits = (part: string): boolean =>
      tail.length > surePart || (part.length > surePart && part[0] === tail[0] && commonWordsOf(language).has(part))
    if (isSureHead(head)) for (const part of correctionsOf(tail).filter(fits)) found.push([head + part, part, head])
    if (head.length === surePart || !isSureTail(tail) || isSureHead(head)) continue
    for (const link of ['', ...profile.compounds!.links.slice(0, 1)].filter((each) => head.endsWith(each)))
      for (const part of correctionsOf(head.slice(0, head.length - link.length)))
        found.push([part + link + tail, part, tail])
  }
  if (found.length > 0 || key.length < minMiddle + 2 * surePart) return found

  const cuts = [...key].map((_, at) => at).slice(surePart, 1 - surePart)
  const ends = cuts.filter((at) => isPart(key.slice(at), real))
  for (const start of cuts.filter((at) => readingsOf(key.slice(0, at), real).some((word) => isPart(word, real))))
    for (const end of ends.filter((at) => at - start >= minMiddle)) {
      const middle = key.slice(start, end).replace(/s$/, '')
      for (const part of isSureHead(key.slice(start, end)) ? [] : correctionsOf(middle))
        found.push([key.slice(0, start) + part + key.slice(start + middle.length), part, key.slice(end)])
    }
  return found
}
