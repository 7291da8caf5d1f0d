import {ensure, lazyByKey} from '../../support/lazy.ts'

/** One line of an affix file: with its flag, a stem that fits may lose some letters at one end and gain others. */
export interface Affix {
  flag: string
  /** It may be on a word that has an affix at the other end too. */
  combines: boolean
  /** The flags that the word gains with it. */
  gives: string
  /** The source of a regular expression that the stem must match. */
  condition: string
  pattern?: RegExp
}

/** The affixes that add the same letters and take off the same. */
export interface Change {
  /** How many letters they add. */
  added: number
  stripped: string
  affixes: Affix[]
  /** Those of them that can follow another affix. */
  following: Affix[]
}

/** The prefixes, or the suffixes. */
export interface AffixTable {
  /** The changes that could have made a word, those that add most first. */
  changesIn(word: string): Change[]
}

/** The affixes that add some letters, and those that add more, by their next letter inwards. */
interface Branch {
  lines: string[]
  inwards: Map<number, Branch>
  outer?: Branch
  added: number
  /** With those of the outer branches. A page asks for few of the thousands of endings, so they are parsed on first use. */
  changes?: Change[]
}

export interface AffixRules {
  prefixes: AffixTable
  suffixes: AffixTable
  /** The flags after a slash, as one character each. */
  flagsIn(written: string): string
  /** The value of a line such as `NEEDAFFIX`. */
  setting(name: string): string | undefined
  /** The flag that such a line names, or one that no word has. */
  flag(name: string): string
  /** Where a word that fails may be cut into words: `^` and `$` tie a mark to an end. */
  breaks: string[]
}

/** A condition has letters, dots and classes without ranges. */
const patternOf = lazyByKey((condition: string) => new RegExp(condition.replace(/[-()*+?{|}\\]/g, '\\$&')))

export function fits(affix: Affix, stem: string): boolean {
  if (affix.condition === '') return true
  affix.pattern ??= patternOf(affix.condition)
  return affix.pattern.test(stem)
}

function tableOf(
  aff: string,
  side: 'PFX' | 'SFX',
  flagsIn: AffixRules['flagsIn'],
  flagNamed: AffixRules['flagsIn']
): AffixTable {
  const letterAt = (word: string, depth: number): number =>
    word.charCodeAt(side === 'PFX' ? depth : word.length - 1 - depth)
  const combining = new Set(
    aff.match(new RegExp(`\\n${side} \\S+(?= +Y +\\d)`, 'g'))?.map((heading) => heading.slice(5))
  )
  const root: Branch = {lines: [], inwards: new Map(), outer: undefined, added: 0, changes: undefined}
  const givenFlags = new Set<string>()
  const rule = new RegExp(`\\n${side} +\\S+ +\\S+ +0?([^\\s/]*)(?:/(\\S+))? +\\S+`, 'g')
  const lines = new Map<string, string[]>()
  for (let match = rule.exec(aff); match; match = rule.exec(aff)) {
    if (match[2]) givenFlags.add(match[2])
    if (!lines.get(match[1]!)?.push(match[0])) lines.set(match[1]!, [match[0]])
  }
  const given = [...givenFlags].map(flagsIn).join('')

  function changesOf(branch: Branch): Change[] {
    const changes = new Map<string, Change>()
    for (const line of branch.lines) {
      const [, flag = '', stripped = '', added = '', written = ''] = line.split(/ +/)
      // Many conditions only repeat what is stripped.
      const condition = written === '.' || written === stripped ? '' : side === 'PFX' ? `^${written}` : `${written}$`
      const affix = {
        flag: flagNamed(flag),
        combines: combining.has(flag),
        gives: flagsIn(added.split('/')[1] ?? ''),
        condition,
        pattern: undefined
      }
      const {affixes, following} = ensure(changes, stripped, () => ({
        added: branch.added,
        stripped: stripped === '0' ? '' : stripped,
        affixes: [],
        following: []
      }))
      affixes.push(affix)
      if (given.includes(affix.flag)) following.push(affix)
    }
    branch.changes = [...changes.values(), ...(branch.outer ? (branch.outer.changes ?? changesOf(branch.outer)) : [])]
    return branch.changes
  }

  lines.forEach((own, letters) => {
    let branch = root
    for (let depth = 0; depth < letters.length; depth++) {
      const outer = branch
      const code = letterAt(letters, depth)
      branch = outer.inwards.get(code) ?? {lines: [], inwards: new Map(), outer, added: depth + 1, changes: undefined}
      outer.inwards.set(code, branch)
    }
    branch.lines = own
  })

  return {
    changesIn(word) {
      let branch = root
      for (let depth = 0; depth < word.length; depth++) {
        const next = branch.inwards.get(letterAt(word, depth))
        if (!next) break
        branch = next
      }
      return branch.changes ?? changesOf(branch)
    }
  }
}

/** Reads Hunspell's affix format, but for its compounds. */
export function readAffixRules(file: string): AffixRules {
  const aff = `\n${file}`
  const settings = aff.match(/\n(?![PS]FX)[A-Z].*/g)?.map((line) => line.trim().split(/\s+/)) ?? []
  const valuesOf = (name: string): string[] => settings.filter(([each]) => each === name).map(([, value = '']) => value)
  const setting = (name: string): string | undefined => valuesOf(name)[0]
  const [kind, aliases] = [setting('FLAG'), valuesOf('AF')]
  const spelledOut = (written: string): string =>
    kind === 'long'
      ? Buffer.from(written, 'latin1').toString('utf16le')
      : kind === 'num' && written
        ? String.fromCharCode(...written.split(',').map(Number))
        : written
  // The first `AF` line is their number, and the others are numbered from 1.
  const flagsIn =
    aliases.length > 0
      ? lazyByKey((written: string) => (written ? spelledOut(aliases[Number(written)] ?? '') : ''))
      : spelledOut
  return {
    prefixes: tableOf(aff, 'PFX', flagsIn, spelledOut),
    suffixes: tableOf(aff, 'SFX', flagsIn, spelledOut),
    flagsIn,
    setting,
    flag: (name) => spelledOut(setting(name) ?? '') || '\0',
    breaks: setting('BREAK') ? valuesOf('BREAK').slice(1) : ['-', '^-', '-$']
  }
}
