// What a site's own words say about the model's suspects. Its subject explains most false alarms: "wok" for "work".

import {capitalise} from '../../languages/casing.ts'
import {ensure, lazyByKey} from '../../support/lazy.ts'
import {primaryLanguage} from '../../tags/match.ts'
import type {SiteVocabulary} from '../../triage/site-vocabulary.ts'
import type {Suspect} from '../../types/observation.ts'
import type {Observed, Problem} from '../../types/problem.ts'
import {maxSiteOdds} from './find-suspects.ts'

/** The model's counts weigh as much as this many words of the site. */
const modelWords = 10_000
/** How much the site's counts move the odds, and how much each doubling of a phrase's sentences takes off. */
const [countWeight, phraseWeight] = [0.6, 0.9]

/** A word that is commoner than this is no site's subject. If a site has too many of it, that is a habit of its writer's. */
const maxSubjectShare = 0.0003

/** The suspects that the whole site still speaks against. */
export function judgeSuspects(suspects: Observed<Suspect>[], vocabulary: SiteVocabulary): Problem[] {
  const sentences = new Map<string, Set<string>>()
  for (const {lang, before, after, phrases} of suspects.map(({observation}) => observation))
    for (const phrase of phrases)
      ensure(sentences, `${lang} ${phrase}`, () => new Set()).add(before.slice(-30) + after.slice(0, 30))
  const totalOf = lazyByKey((language: string) =>
    [...vocabulary.rightWords(language).values()].reduce((sum, count) => sum + count, 0)
  )

  function siteOdds({rivals, lang}: Suspect): number {
    const language = primaryLanguage(lang)
    if (!rivals || rivals[0]!.share > maxSubjectShare) return 0
    const counts = vocabulary.rightWords(language)
    const [ofWord, ofRival] = rivals.map(({word, share}, index) => {
      const count = (counts.get(word) ?? 0) + (word === capitalise(word) ? 0 : (counts.get(capitalise(word)) ?? 0))
      const others = Math.max(0, count - Number(index === 0))
      // The half word keeps a single use of a rare word from saying much.
      return Math.log((others + modelWords * share + 0.5) / ((totalOf(language) + modelWords) * share + 0.5))
    })
    return Math.min(maxSiteOdds, countWeight * (ofRival! - ofWord!))
  }

  return suspects.flatMap(({document, observation}): Problem[] => {
    const {lang, phrases, replacement, kind, reason} = observation
    const repeats = Math.max(1, ...phrases.map((phrase) => sentences.get(`${lang} ${phrase}`)!.size))
    const sum = observation.odds + siteOdds(observation) - phraseWeight * Math.log2(Math.max(1, repeats / 3))
    const odds = Math.round(100 * sum) / 100
    if (odds <= 0) return []
    const confidence = Math.min(0.89, Math.round(100 / (1 + Math.exp(-odds / 2))) / 100)
    return [{document, observation, rule: 'suspect-word', suggestions: [replacement], kind, reason, confidence}]
  })
}
