import {groupBy} from '../../support/collections.ts'
import type {PageRef, Ruling} from '../../types/problem.ts'

// Swiss German that is marked `de-CH` has most of its words one slip from a German one, and none of them is a typo.

const minTypos = 10
const minFailingShare = 0.25

/** A page's text in one language, so much of which fails that it cannot be in that language. */
export interface Dialect {
  file: string
  lang: string
  failingShare: number
}

function distinctWords(rulings: Ruling[]): number {
  return new Set(rulings.map(({rejection}) => rejection.word.toLowerCase())).size
}

/**
 * Turns the typos of such texts into unknown words, and gives the texts. One that was merely typed in haste has more
 * typos than unknown words, and keeps them.
 */
export function spareDialects(rulings: Ruling[], wordsOf: (page: PageRef, lang: string) => number): Dialect[] {
  const spelling = rulings.filter(({rejection}) => rejection.kind === 'spelling')
  return [...groupBy(spelling, ({page, rejection}) => `${rejection.lang} ${page.file}`).values()].flatMap((failing) => {
    const [{page, rejection}] = failing
    const failingShare = failing.length / wordsOf(page, rejection.lang)
    if (failingShare < minFailingShare) return []
    const typos = failing.filter(({rule}) => rule === 'typo')
    if (distinctWords(typos) < minTypos || distinctWords(typos) * 2 > distinctWords(failing)) return []
    for (const typo of typos)
      Object.assign(typo, {
        rule: 'unknown-word',
        kind: undefined,
        reason: undefined,
        fix: undefined,
        confidence: undefined
      })
    return page.isBackground ? [] : {file: page.file, lang: rejection.lang, failingShare}
  })
}
