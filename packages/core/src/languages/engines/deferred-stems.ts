// nspell makes every form of every stem as it loads, and most runs ask about a small part of them.
import {ensure} from '../../support/lazy.ts'

/** All forms of a longer stem keep this many of its first letters, after any prefix. */
const keyLength = 4
/** A stem that is long enough, with flags in capitals. */
const plainLine = "[A-Za-z']{5,}(?:/[A-Z!]*)?$"
const otherLines = new RegExp(`^(?!${plainLine}).+`, 'gm')
/** Dictionaries are sorted, so the lines with one start mostly stand together. */
const linesWithOneStart = new RegExp(`^(?=${plainLine})(.{${keyLength}}).*(?:\\n(?=${plainLine})\\1.*)*`, 'gm')
/** The lines of an affix file under which that holds: a prefix strips nothing, and a suffix at most one letter. */
const plainRule =
  /^(?:$|#|(?:SET|TRY|REP|NOSUGGEST|WORDCHARS|COMPOUNDMIN) |ICONV (?:\d+|’ ')$|(?:ONLYINCOMPOUND|COMPOUNDRULE) [^A-Z!]+$|[PS]FX \S [YN] \d+$|PFX \S +0 +[a-z]+ |SFX \S +[a-z0] +[a-z']+ )/

export interface DeferredStems {
  /** The lines that cannot wait. */
  first: string[]
  /** The lines of the stems that a word could be a form of, unless they were given before. */
  takeFor(word: string): string[]
}

/** Holds back the lines of a dictionary, if its affix file is as plain as the English one. */
export function deferStems(aff: string, lines: string): DeferredStems {
  const isPlain = aff.split('\n').every((line) => plainRule.test(line.trim()))
  if (!isPlain) return {first: lines.split('\n'), takeFor: () => []}
  const prefixes = ['', ...Array.from(aff.matchAll(/^PFX \S +0 +([a-z]+) /gm), (match) => match[1]!)]
  const byStart = new Map<string, string[]>()
  for (const match of lines.matchAll(linesWithOneStart))
    ensure(byStart, match[1]!.toLowerCase(), () => []).push(match[0])
  return {
    first: lines.match(otherLines) ?? [],
    takeFor(word) {
      const lowerCase = word.trim().toLowerCase().replaceAll('’', "'")
      return prefixes.flatMap((prefix) => {
        const start = lowerCase.startsWith(prefix) ? lowerCase.slice(prefix.length, prefix.length + keyLength) : ''
        const waiting = byStart.get(start) ?? []
        byStart.delete(start)
        return waiting.flatMap((stretch) => stretch.split('\n'))
      })
    }
  }
}
