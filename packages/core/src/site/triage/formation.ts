import {withoutAccents} from '../../support/letters.ts'

/** How a word that no dictionary has could still be regularly made from words that exist. */
export type Formation = 'inflection' | 'derivation' | 'compound'

type IsWord = (word: string) => boolean

const prefixes =
  /^(?:anti|auto|bi|co|counter|cross|de|dé|des|dés|dis|down|extra|hyper|inter|intra|macro|meta|méta|micro|mini|mis|mono|multi|non|out|over|poly|post|pre|pré|pseudo|re|ré|semi|sobre|sub|super|sur|trans|tri|ultra|un|under|up)$/

const englishSuffixes =
  /^(?:able|ably|ability|al|ation|ed|ee|er|ful|hood|ic|ify|ing|ise|ish|ism|ist|ity|ive|ize|isation|ization|less|like|ly|ment|ness|or|ship|wise|y)$/

const germanParticles =
  /^(?:ab|an|auf|aus|durch|ein|her|herunter|hin|hoch|mit|nach|neu|um|unter|ur|vor|weiter|zurück|zusammen|zwischen|über)$/

/** These join any Spanish infinitive or gerund, and the dictionary lists only some of the results. */
const spanishPronouns = /^(?:l[aeo]s?|[mst]e|nos)$/

/** The endings after which a noun takes an s in a compound. */
const linkingS = /(?:[ui]ng|ion|[hk]eit|heid|het|schaft|schap|skap|tät|teit|tet)s$/

/** These languages make compounds of any words, and their dictionaries allow only some. */
export function makesCompounds(language: string): boolean {
  return /^(?:de|nl|af|sv|da|nb|nn|no|is|fi|et|hu)$/.test(language)
}

/** The words from which English spelling rules make `stem` before a suffix. A stem that breaks the rules has none. */
function englishBases(stem: string, suffix: string): string[] {
  const startsWithVowel = /^[aeiouy]/.test(suffix)
  if (/[^aeiou]i$/.test(stem) && suffix !== 'ing') return [`${stem.slice(0, -1)}y`]
  if (!startsWithVowel) return /[^aeiou]y$/.test(stem) || (suffix === 'ly' && /(?:ic|[bp]le)$/.test(stem)) ? [] : [stem]
  if (/[^e]e$/.test(stem)) return suffix.startsWith('ab') ? [stem] : []
  if (/[^aeiou]y$/.test(stem) && suffix !== 'ing') return []
  if (/([bdgmnpt])\1$/.test(stem)) return /^[^aeiou]*[aeiou]..$/.test(stem) ? [stem.slice(0, -1)] : []
  const needsDoubling = /^[^aeiou]+[aeiou][bdgmnpt]$/.test(stem)
  return needsDoubling ? [`${stem}e`] : [stem, `${stem}e`, ...(suffix.startsWith('ab') ? [`${stem}ate`] : [])]
}

function singularsOf(word: string, language: string): string[] {
  if (language === 'de')
    return ['s', 'n', 'en', 'e', 'es', 'er'].flatMap((ending) =>
      word.endsWith(ending) ? [word.slice(0, -ending.length)] : []
    )
  if (language !== 'en') return /[^s]s$/.test(word) ? [word.slice(0, -1), word.replace(/es$/, '')] : []
  if (/[^aeiou]ies$/.test(word)) return [`${word.slice(0, -3)}y`]
  if (/(?:[sxz]|[cs]h)es$/.test(word)) return [word.slice(0, -2), word.slice(0, -1)]
  return /(?:[^sxzyh]|[aeiou]y|[^cs]h)s$/.test(word) ? [word.slice(0, -1)] : []
}

function isDerived(word: string, language: string, isWord: IsWord, depth: number): boolean {
  const isBase = (base: string): boolean =>
    base.length > 2 && (isWord(base) || (depth > 0 && base.length > 5 && isDerived(base, language, isWord, depth - 1)))
  for (let at = 2; at < word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)]
    if ((prefixes.test(head) || (language === 'de' && germanParticles.test(head))) && tail.length > 3 && isBase(tail))
      return true
    if (
      language === 'es' &&
      /[aei]r$|[áé]ndo$/.test(head) &&
      spanishPronouns.test(tail) &&
      isBase(withoutAccents(head))
    )
      return true
    if (language === 'en' && englishSuffixes.test(tail) && englishBases(head, tail).some(isBase)) return true
  }
  return false
}

function isCompound(word: string, language: string, isPart: IsWord): boolean {
  for (let at = 3; at <= word.length - 3; at++) {
    const head = word.slice(0, at)
    const isHead = isPart(head) || (makesCompounds(language) && linkingS.test(head) && isPart(head.slice(0, -1)))
    if (isHead && isPart(word.slice(at))) return true
  }
  return false
}

/**
 * `isWord` tells dictionary words and jargon, `isJargon` the latter alone, and `isPart` the words familiar enough to
 * make a compound. A dictionary has the plurals of its own words, so one that it lacks is evidence only for jargon.
 */
export function formationOf(
  word: string,
  language: string,
  tests: {isWord: IsWord; isJargon: IsWord; isPart: IsWord}
): Formation | undefined {
  const singulars = singularsOf(word, language).filter((singular) => singular.length > 2)
  if (singulars.some(tests.isJargon)) return 'inflection'
  // Any German infinitive is a noun too, with a genitive.
  const isInflected = (language === 'en' || (language === 'de' && word.endsWith('ens'))) && singulars.some(tests.isWord)
  if (isInflected || [word, ...singulars].some((form) => isDerived(form, language, tests.isWord, 1)))
    return 'derivation'
  return isCompound(word, language, tests.isPart) ? 'compound' : undefined
}
