import {capitalise, withCaseOf} from '../../languages/casing.ts'
import type {Confusion, Profile} from '../../languages/profiles/profile.ts'
import {allMatches, groupBy} from '../../support/collections.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {asSpelled, isCapitalised} from '../../support/letters.ts'
import {isSentenceStart} from '../corrections.ts'
import type {SentenceCheck, TypoCorrection} from './sentence-check.ts'

interface Compiled extends Confusion {
  /** Matches at the word, if its neighbours are as the rule says. */
  inPlace: RegExp
}

const letter = "[A-Za-zÀ-ÖØ-öø-ÿœ\\d'’\\u0300-\\u036f\\ufffc-]"

function sourceOf(words: string): string {
  return words
    .replace(/\s*\|\s*/g, '|')
    .replaceAll(' ', '\\s+')
    .replaceAll("'", "['’]")
}

/** A language's rules by their word, and one expression that finds every such word. */
const rulesOf = lazyByKey(({confusions = []}: Profile) => {
  const compiled = confusions.map((rule): Compiled => {
    const {word, before, notBefore, after, notAfter} = rule
    const side = (words: string | undefined, pattern: (source: string) => string): string =>
      words ? pattern(`(?:${sourceOf(words)})`) : ''
    const source = [
      side(before, (words) => `(?<=(?<!${letter})${words}\\s+)`),
      side(notBefore, (words) => `(?<!(?<!${letter})${words}\\s+)`),
      sourceOf(word),
      side(after, (words) => `(?=\\s*${words}(?!${letter}))`),
      side(notAfter, (words) => `(?!\\s*${words}(?!${letter}))`)
    ]
    return {...rule, inPlace: new RegExp(source.join(''), 'iy')}
  })
  const byWord = groupBy(compiled, ({word}) => word)
  const spellings = [...byWord.keys()].flatMap((word) => [word, capitalise(word)]).map(sourceOf)
  return {byWord, anyWord: new RegExp(`(?:^|[\\s("“„«¿¡])(${spellings.join('|')})(?!${letter})`, 'g')}
})

function ruleAt(text: string, index: number, rules: Compiled[] = []): Compiled | undefined {
  return rules.find(({inPlace}) => {
    inPlace.lastIndex = index
    return inPlace.test(text)
  })
}

export const confusedWord: SentenceCheck = {
  kind: 'confused-word',
  alsoGives: 'extra-space',
  description: 'A word stands for one that sounds or looks like it, and its neighbours leave no doubt.',
  examples: [
    {wrong: 'Walk rather then run.', word: 'rather then', meant: 'rather than'},
    {right: 'If it is larger then we stop.'}
  ],
  find: (prose) => {
    const {text, profile} = prose
    if (!profile.confusions) return []
    const {byWord, anyWord} = rulesOf(profile)
    const found: TypoCorrection[] = []
    for (const match of allMatches(text, anyWord)) {
      const written = match[1]!
      const index = match.index + match[0].length - written.length
      const rule = ruleAt(
        text,
        index,
        byWord.get(written) ?? byWord.get(asSpelled(written).toLowerCase().replace(/\s+/g, ' '))
      )
      const end = index + written.length
      if (!rule || prose.isAlone(index, end) || (isCapitalised(written) && !isSentenceStart(text, index))) continue
      // A capital after it starts a name, a title or an abbreviation: "an IT team", "your Not Found page".
      if (rule.after && !profile.capitalisesNouns && /^\s+(?!I\b)\p{Lu}/u.test(text.slice(end, end + 8))) continue
      // The finding takes in the neighbour that shows it, so that a phrase in a list can accept just this use.
      const isPhrase = /\s/.test(written)
      const lead =
        (!isPhrase && rule.before && /[\p{L}'’]+\s+$/u.exec(text.slice(Math.max(0, index - 40), index))?.[0]) || ''
      const tail = (!isPhrase && !lead && /^\s+[\p{L}'’]+/u.exec(text.slice(end, end + 40))?.[0]) || ''
      const meant = withCaseOf(written.slice(0, 1), text.includes('’') ? rule.meant.replace("'", '’') : rule.meant)
      const isSpacing = rule.word.replaceAll(' ', '') === rule.meant
      found.push({
        start: index - lead.length,
        end: end + tail.length,
        kind: isSpacing ? 'extra-space' : 'confused-word',
        reason: isSpacing ? 'a space is inside a word' : `"${rule.word}" stands for "${rule.meant}"`,
        replacement: lead + meant + tail,
        isSure: !rule.isUnsure
      })
    }
    return found
  }
}
