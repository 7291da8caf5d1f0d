// The decisions that need no weighing.
import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {properNames} from '../../languages/vocabularies/names-and-terms.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {Decision} from '../../types/problem.ts'
import {byRule} from '../by-rule.ts'
import type {RejectedWord} from '../rejected-words.ts'
import type {SiteWords} from '../site-words.ts'
import type {Evidence} from '../weighing/score.ts'
import {slipsBetween} from '../weighing/slips.ts'
import {gatherEvidence, maxSuggestions, rank} from '../weighing/weighing.ts'
import {isSurname} from './surnames.ts'

const unknown: Decision = {rule: 'unknown-word', suggestions: []}

const signsOfTerm: (keyof Evidence)[] = [
  'inCode',
  'softwareTerm',
  'upperCase',
  'mixedCase',
  'inSlug',
  'afterHyphen',
  'beforeHyphen',
  'aloneInElement'
]

export function isNameOrMention({capitalInSentence, besideName, italic, quoted, inCall}: Evidence): boolean {
  return Boolean(capitalInSentence || besideName) || italic === 1 || quoted === 1 || inCall === 1
}

/** "12 Grays Road", "Color Street": a capital that the next word has too, or that follows a number. */
function isInName({word, rejections}: RejectedWord): boolean {
  return (
    isCapitalised(word) && rejections.some(({before, after}) => /^ \p{Lu}/u.test(after) || /[\p{L}\d] $/u.test(before))
  )
}

function regional(suggestions: string[], isSure: boolean): Decision {
  return {
    rule: 'typo',
    kind: 'regional-spelling',
    reason: "another country's spelling",
    suggestions,
    ...byRule('regional-spelling', suggestions[0]!, isSure)
  }
}

/** A word with a letter that its text's country does not use, as the Swiss use no ß. */
function asRespelled(
  {word, key}: RejectedWord,
  {real: {speller}}: SiteWords,
  wordEvidence: Evidence
): Decision | undefined {
  const own = speller.respell(word)
  if (own === word || !speller.accepts(own)) return undefined
  return isNameOrMention(wordEvidence) || properNames().has(key) ? unknown : regional([own], true)
}

/** A word that some countries write is a typo only if this one spells it otherwise by rule. Else it is an accepted variant. */
function asRegionalSpelling(rejected: RejectedWord, site: SiteWords, wordEvidence: Evidence): Decision | undefined {
  const {real} = site
  const {varieties} = real.profile
  const isRegional = (key: string): boolean => real.remember('regional', key, () => varieties!.isRegional(key))
  if (!varieties) return undefined
  // A doubled letter is as often a slip, so there the large list of words must have the spelling too.
  const isVariantOf = (other: string): boolean =>
    (real.isListed(other) || real.speller.accepts(other)) &&
    (/(.)\1(?:ed|ing)$/.test(rejected.key) ? wordEvidence.listedElsewhere === 1 : !wordEvidence.knownMisspelling)
  if (!isRegional(rejected.key)) return varieties.variantsOf(rejected.key).some(isVariantOf) ? unknown : undefined
  if (isNameOrMention(wordEvidence) || isInName(rejected) || wordEvidence.inSlug === 1) return unknown
  const candidates = gatherEvidence(rejected, site, wordEvidence, true).candidates.filter(
    ({candidate: {key, word}}) => real.spell(key) === word && varieties.differByCountry(key, rejected.key)
  )
  const suggestions = rank({wordEvidence, candidates}).ranked.map(({word}) => word)
  return suggestions.length > 0 ? regional(suggestions, suggestions.length === 1 && !wordEvidence.inCode) : unknown
}

/** A capital inside a sentence, on a word that lists of products or people have. */
function asKnownName({capitalInSentence, softwareTerm, properName}: Evidence): Decision | undefined {
  return capitalInSentence && (softwareTerm || properName) ? unknown : undefined
}

/** "Sooo", "gaaanz": no finger makes three letters of one, or four of two. */
function asStretched({key}: RejectedWord, {real}: SiteWords): Decision | undefined {
  const [run] = /(\p{L})\1{2,}/u.exec(key) ?? []
  // Nor does one double two vowels of a word: "reeaally".
  if (!run) return /([aeiou])\1([aeiou])\2/.test(key) ? unknown : undefined
  const isWordWith = (letters: string): boolean => real.spell(key.replace(/(\p{L})\1{2,}/gu, letters)) !== undefined
  return run.length > 3 || (isWordWith('$1') && !isWordWith('$1$1')) ? unknown : undefined
}

/** "Teh", "dont": a known swap in a function word, or a known lost apostrophe. Here, shortness is no sign of an abbreviation. */
function asKnownSlip({key}: RejectedWord, {real}: SiteWords, wordEvidence: Evidence): Decision | undefined {
  if (!wordEvidence.knownMisspelling || key.length < 3) return undefined
  if (isNameOrMention(wordEvidence) || signsOfTerm.some((name) => wordEvidence[name])) return undefined
  const [meant, ...others] = real.correctionsOf(key)
  if (!meant) return undefined
  const slips = slipsBetween(key, meant.toLowerCase(), real.language)
    ?.map(({name}) => name)
    .join()
  if (slips !== 'apostropheLost' && !(slips === 'lettersSwapped' && functionWordsOf(real.language).has(meant)))
    return undefined
  return {
    rule: 'typo',
    kind: 'misspelling',
    reason: 'a known misspelling',
    suggestions: [meant, ...others].slice(0, maxSuggestions),
    ...byRule('known-slip', meant, others.length === 0)
  }
}

export function decideUnweighed(rejected: RejectedWord, site: SiteWords, wordEvidence: Evidence): Decision | undefined {
  if (isSurname(rejected, site.real.language)) return unknown
  return (
    asRespelled(rejected, site, wordEvidence) ??
    asRegionalSpelling(rejected, site, wordEvidence) ??
    asKnownName(wordEvidence) ??
    asStretched(rejected, site) ??
    asKnownSlip(rejected, site, wordEvidence)
  )
}
