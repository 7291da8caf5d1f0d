import type {Dictionaries} from '../../languages/dictionaries/find-dictionaries.ts'
import {createSpellers, type Spellers} from '../../languages/dictionaries/speller.ts'
import type {PageSettings} from '../../options/settings.ts'
import {asSpelled} from '../../support/letters.ts'
import type {Rejection} from '../../types/observation.ts'

/** Of equals the first wins, so a site with no word that tells Australia from Britain is British. */
const varieties = ['en-US', 'en-GB', 'en-CA', 'en-AU']
/** Canadian spelling is a mix of the other two, so it fits a careless site best. It must fit much better to be chosen. */
const handicaps: Record<string, number> = {'en-CA': 0.8, 'en-AU': 0.95}

/**
 * With `english: 'consistent'`, pages reject every word that only some countries write. This chooses the country that
 * has most of them, and gives its spellers and a test for the rejections that it clears.
 */
export function chooseEnglish(
  rejections: Rejection[],
  undecided: Spellers,
  dictionaries: Dictionaries,
  {engine}: PageSettings
): {spellers: Spellers; isRight(rejection: Rejection): boolean} {
  const open = rejections.filter(({lang}) => undecided.forTag(lang)?.isUndecided)
  const options = varieties.map((english) => {
    const spellers = createSpellers(dictionaries, {english, engine})
    const right = new Set(open.filter(({word, lang}) => spellers.forTag(lang)!.accepts(asSpelled(word))))
    return {
      spellers,
      isRight: (rejection: Rejection) => right.has(rejection),
      score: right.size * (handicaps[english] ?? 1)
    }
  })
  return options.sort((a, b) => b.score - a.score)[0]!
}
