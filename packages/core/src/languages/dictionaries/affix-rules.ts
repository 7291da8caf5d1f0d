import {ensure} from '../../support/lazy.ts'

/** One line of an affix file: with its flag, a stem that fits may lose some letters at one end and gain others. */
export interface Affix {
  flag: string
  /** It may be on a word that has an affix at the other end too. */
  combines: boolean
  /** The flags that the word gains with it. */
  gives: string[]
  fits(stem: string): boolean
}

/** The affixes that add the same letters, by the letters that they take off. */
export type AffixGroup = {
  stripped: string
  affixes: Affix[]
  /** Those of them that can follow another affix. */
  following: Affix[]
}[]

/** The prefixes or the suffixes, by the letters that they add. */
export interface AffixTable {
  longest: number
  adding(letters: string): AffixGroup | undefined
}

export interface AffixRules {
  prefixes: AffixTable
  suffixes: AffixTable
  /** Splits the flags after a slash. */
  flagsIn(written: string): string[]
  /** The value of a line such as `NEEDAFFIX`. */
  setting(name: string): string | undefined
  /** Where a word that fails may be cut into words: `^` and `$` tie a mark to an end. */
  breaks: string[]
}

const conditions = new Map<string, RegExp>()

/** A condition is a regular expression of letters, dots and classes without ranges. */
function conditionOf(written: string, isPrefix: boolean): RegExp {
  const source = written.replace(/[^\p{L}\d.[\]^]/gu, '\\$&')
  return ensure(conditions, isPrefix ? `^${source}` : `${source}$`, (whole) => new RegExp(whole))
}

function tableOf(aff: string, side: 'PFX' | 'SFX', flagsIn: AffixRules['flagsIn']): AffixTable {
  const combining = new Set(aff.match(new RegExp(`(?<=^${side} )\\S+(?= +Y +\\d+\\s*$)`, 'gm')))
  const lines = new Map<string, string[]>()
  const givenFlags = new Set<string>()
  let longest = 0
  const rule = new RegExp(`^${side} +\\S+ +\\S+ +0?([^\\s/]*)(?:/(\\S+))? +\\S+`, 'gm')
  for (let match = rule.exec(aff); match; match = rule.exec(aff)) {
    const added = match[1]!
    longest = Math.max(longest, added.length)
    if (match[2]) givenFlags.add(match[2])
    if (!lines.get(added)?.push(match[0])) lines.set(added, [match[0]])
  }
  const given = new Set([...givenFlags].flatMap(flagsIn))

  // A page asks for few of the thousands of endings, so each is parsed on first use.
  const groups = new Map<string, AffixGroup>()
  function groupOf(letters: string): AffixGroup {
    const byStripped = new Map<string, Affix[]>()
    for (const line of lines.get(letters)!) {
      const [, flag = '', stripped = '', added = '', condition = ''] = line.split(/ +/)
      ensure(byStripped, stripped === '0' ? '' : stripped, (): Affix[] => []).push({
        flag,
        combines: combining.has(flag),
        gives: flagsIn(added.split('/')[1] ?? ''),
        fits: (stem) => condition === '.' || conditionOf(condition, side === 'PFX').test(stem)
      })
    }
    return [...byStripped].map(([stripped, affixes]) => ({
      stripped,
      affixes,
      following: affixes.filter(({flag}) => given.has(flag))
    }))
  }
  return {longest, adding: (letters) => (lines.has(letters) ? ensure(groups, letters, groupOf) : undefined)}
}

/** Reads the part of Hunspell's affix format that the built-in dictionaries use, which has no compounds. */
export function readAffixRules(aff: string): AffixRules {
  const setting = (name: string): string | undefined => new RegExp(`^${name} +(\\S+)`, 'm').exec(aff)?.[1]
  const hasLongFlags = setting('FLAG') === 'long'
  const flagsIn = (written: string): string[] => (hasLongFlags ? (written.match(/../g) ?? []) : [...written])
  return {
    prefixes: tableOf(aff, 'PFX', flagsIn),
    suffixes: tableOf(aff, 'SFX', flagsIn),
    flagsIn,
    setting,
    breaks: aff.match(/(?<=^BREAK +)\S+/gm)?.slice(1) ?? ['-', '^-', '-$']
  }
}
