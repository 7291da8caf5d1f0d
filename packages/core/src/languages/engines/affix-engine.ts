import {readAffixRules} from './affix-rules.ts'
import {AffixStems, type Stem, withOneCapital} from './affix-stems.ts'
import type {Engine} from './engine.ts'

const maxLength = 100
const maxBreaks = 9

/** In capitals, the word after an elision may have been a name: SANT'ELIA. */
function elidedForms(upper: string): string[] {
  const [, lead, rest] = /^([^']*')(.+)$/.exec(upper.toLowerCase()) ?? []
  return lead ? [lead + withOneCapital(rest!), withOneCapital(lead) + withOneCapital(rest!)] : []
}

/**
 * Gives Hunspell's verdicts on a dictionary without compounds. It opens one in a tenth of the time, since it only
 * notes where each line is. `cutsWords` lets a word pass by its parts, as between hyphens.
 */
export function affixEngine(aff: string, dic: Buffer, cutsWords: boolean): Engine {
  const rules = readAffixRules(aff)
  const stems = new AffixStems(dic, rules)
  const [forbids, keepsCase] = [rules.flag('FORBIDDENWORD'), rules.flag('KEEPCASE')]
  const hasForbidden = rules.setting('FORBIDDENWORD') !== undefined
  const breaks = cutsWords ? rules.breaks : []

  function stemOf(word: string, allowsStandIn: boolean): Stem | undefined {
    const [listed] = hasForbidden ? stems.spelled(word) : []
    return listed?.flags.includes(forbids) ? listed : stems.of(word, allowsStandIn)
  }

  /** `undefined` if the dictionary neither has nor forbids it. */
  function verdictOn(word: string, dot: string): boolean | undefined {
    const lower = word.toLowerCase()
    const hasOneCapital = word !== lower && word === withOneCapital(word)
    const forms =
      word !== lower && !hasOneCapital && word === word.toUpperCase()
        ? [word, ...elidedForms(word), withOneCapital(word), lower]
        : hasOneCapital
          ? [word, lower]
          : [word]
    for (const form of dot ? [...forms, ...forms.map((each) => each + dot)] : forms) {
      const flags = stemOf(form, !hasOneCapital || form === lower)?.flags
      if (flags?.includes(forbids)) return false
      if (flags !== undefined && (form === word || form === word + dot || !flags.includes(keepsCase))) return true
    }
    return undefined
  }

  function passesCutAt(word: string, mark: string): boolean {
    if (mark[0] === '^') return word.startsWith(mark.slice(1)) && accepts(word.slice(mark.length - 1))
    if (mark.at(-1) === '$') return word.endsWith(mark.slice(0, -1)) && accepts(word.slice(0, 1 - mark.length))
    const first = word.indexOf(mark)
    if (first < 1 || first === word.length - 1) return false
    // Cutting at the second mark finds a word that is listed with its hyphen.
    return [word.indexOf(mark, first + 1), first].some(
      (at) => at > 0 && at < word.length - 1 && accepts(word.slice(at + 1)) && accepts(word.slice(0, at))
    )
  }

  function accepts(written: string): boolean {
    if (written.length < maxLength && /^[a-zß-öø-ÿ]+$/.test(written))
      return stemOf(written, true)?.flags.includes(forbids) === false
    const word = written.endsWith('.') ? written.replace(/\.+$/, '') : written
    if (word === '' || /^\d+(?:[.,-]\d+)*$/.test(word)) return true
    if (written.length >= maxLength) return false
    const verdict = verdictOn(word, word === written ? '' : '.')
    if (verdict !== undefined || /^[A-Za-zà-ÿ]*$/.test(word)) return verdict ?? false
    const whole = word === word.toUpperCase() ? withOneCapital(word) : word
    const cuts = breaks.reduce((sum, mark) => sum + word.split(mark).length - 1, 0)
    return cuts <= maxBreaks && breaks.some((mark) => word.length > 1 && passesCutAt(whole, mark))
  }

  return {accepts}
}
