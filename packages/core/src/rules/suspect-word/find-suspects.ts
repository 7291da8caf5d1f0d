import {capitalise} from '../../languages/casing.ts'
import {type Doubt, findDoubts, type Sequence} from '../../languages/model/doubts.ts'
import {evidenceOf} from '../../languages/model/evidence.ts'
import {type Model, modelOf, weightsOf} from '../../languages/model/model.ts'
import {nothing} from '../../languages/model/model-file.ts'
import type {Profile} from '../../languages/profiles/profile.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {Prose} from '../../text/prose.ts'
import type {SuspectKind} from '../../types/kinds.ts'
import type {Suspect} from '../../types/observation.ts'
import {type Correction, claimCorrection, isSentenceStart} from '../corrections.ts'
import type {Claim} from '../rule.ts'

/** A heading or a label has too few words to go by. */
const minWords = 4
/** The most that a site's own counts can add to the odds. */
export const maxSiteOdds = 0.7

/** A doubt in the form that a profile's patterns are written for. */
function wordingOf({from, to, rival}: Doubt, {starts}: Sequence, text: string, model: Model): string {
  const start = starts[from === to ? from - 1 : from]!
  const around = `${text.slice(Math.max(0, start - 70), start)}|${text.slice(start, start + 40)}`
  const meant = rival === nothing ? '' : model.spellingOf(rival)
  return `${around.replace(/\s+/g, ' ').replaceAll('’', "'")}→${from === to ? '+' : ''}${meant}`
}

/** Whether a doubt is about plain words of a sentence, and not about a name, an address or a quoted word. */
export function isInProse(doubt: Doubt, sequence: Sequence, text: string, profile: Profile, model: Model): boolean {
  const [{from, to, word, kind}, {starts, ends}] = [doubt, sequence]
  const [start, end] = from === to ? [starts[from - 1]!, ends[to]!] : [starts[from]!, ends[from]!]
  const [written, before, after] = [
    text.slice(start, end),
    text.slice(Math.max(0, start - 1), start),
    text.slice(end, end + 2)
  ]
  if (!/^\p{L}\p{Ll}*(?:['’]\p{Ll}*)?(?:\s+\p{L}\p{Ll}*(?:['’]\p{Ll}*)?)?$/u.test(written)) return false
  if (from === to && !/\s/.test(written)) return false
  const around = wordingOf(doubt, sequence, text, model)
  if (profile.rightlyUnusual?.test(around)) return false
  // The network sees all numbers as one, and so cannot know that these take a singular.
  if (/^(?:number|ending)$/.test(kind) && /(?<![\d.,])[01](?:[.,]\d+)?\s+(?:\p{L}+\s+)?\|/u.test(around)) return false
  const isElided = /['’]$/.test(written)
  if (!/^[\s(¿¡'’]?$/.test(before) || !(isElided || /^(?:$|\s|[.,;:!?)](?![\p{L}\d]))/u.test(after))) return false
  return word === nothing || profile.capitalisesNouns || !isCapitalised(written) || isSentenceStart(text, start)
}

function correctionOf(
  doubt: Doubt,
  {starts, ends}: Sequence,
  text: string,
  model: Model
): Correction & {kind: SuspectKind} {
  const {from, to, rival, kind} = doubt
  const meant = text.includes('’') ? model.spellingOf(rival).replace("'", '’') : model.spellingOf(rival)
  const itemAt = (at: number): string => text.slice(starts[at], ends[at])
  const gap = /['’]$/.test(meant) ? '' : ' '
  if (kind === 'missing') {
    const replacement = `${itemAt(from - 1)} ${meant}${gap}${itemAt(to)}`
    return {
      start: starts[from - 1]!,
      end: ends[to]!,
      kind: 'missing-word',
      reason: 'a word may be missing',
      replacement
    }
  }
  if (kind === 'extra') {
    const replacement = isCapitalised(itemAt(from)) ? capitalise(itemAt(to)) : itemAt(to)
    return {start: starts[from]!, end: ends[to]!, kind: 'extra-word', reason: 'a word may be one too many', replacement}
  }
  const isEnding = kind === 'number' || kind === 'ending'
  return {
    start: starts[from]!,
    end: gap ? ends[from]! : starts[to]!,
    kind: isEnding ? 'wrong-ending' : 'wrong-word',
    reason: isEnding ? 'another ending fits the sentence better' : 'a similar word fits the sentence better',
    replacement: (isCapitalised(itemAt(from)) ? capitalise(meant) : meant) + (/['’]$/.test(itemAt(from)) ? gap : '')
  }
}

/** Whether the word is reported already, or is all that its element holds. */
function isWrongOrAlone({from}: Doubt, {starts, ends}: Sequence, {words: {wrong}, isAlone}: Prose): boolean {
  const [start, end] = [starts[from]!, ends[from]!]
  return wrong.some((span) => span.start <= start && span.end >= end) || isAlone(start, end)
}

/** "A letter form the bank": the words of a run for which the model has a far likelier rival. */
export function suspectsIn(prose: Prose): Claim[] {
  const {text, profile, tokens} = prose
  const model = tokens.length >= 2 * minWords ? modelOf(profile.language) : undefined
  if (!model) return []
  const sequence = findDoubts(text, model, profile)
  const [weights, {caution}] = [weightsOf(profile.language), profile]
  const likely: {doubt: Doubt; odds: number}[] = []
  for (const doubt of sequence.doubts) {
    if (doubt.kind === 'extra' && !/^\p{L}/u.test(text.slice(sequence.starts[doubt.to], sequence.ends[doubt.to])))
      continue
    let odds = 0
    for (const [name, value] of evidenceOf(doubt, sequence, text, model)) odds += value * (weights.get(name) ?? 0)
    if (odds <= -maxSiteOdds) continue
    if (caution && !caution.usualSlips.test(wordingOf(doubt, sequence, text, model))) odds -= caution.odds
    if (
      odds > -maxSiteOdds &&
      isInProse(doubt, sequence, text, profile, model) &&
      !isWrongOrAlone(doubt, sequence, prose)
    )
      likely.push({doubt, odds: Math.round(100 * odds) / 100})
  }
  // One slip casts doubt on its neighbours too, so the likeliest stands for them.
  const taken = new Set<number>()
  return likely
    .sort((a, b) => b.odds - a.odds)
    .flatMap(({doubt, odds}): Claim[] => {
      const {from, to, word, rival} = doubt
      if (taken.has(from)) return []
      for (let at = from - 2; at <= to + 1; at++) taken.add(at)
      const correction = correctionOf(doubt, sequence, text, model)
      const isSwap = word !== nothing && rival !== nothing
      const isWord = !isSwap || /['’]/.test(correction.replacement) || prose.has(correction.replacement.trim())
      if (!isWord) return []
      const phrases = [`${sequence.words[from - 1]} ${word} ${rival}`, `${word} ${rival} ${sequence.words[to]}`]
      const rivals = isSwap
        ? [word, rival].map((each) => ({word: model.spellingOf(each), share: model.shareOf(each)}))
        : undefined
      return [claimCorrection<Suspect>(correction, prose, {type: 'suspect', odds, phrases, rivals})]
    })
}
