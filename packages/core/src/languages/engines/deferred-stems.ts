// nspell makes every form of every stem as it loads, and most runs ask about a small part of them.
import {ensure} from '../../support/lazy.ts'

/** All forms of a longer stem keep this many of its first letters, after any prefix. */
const keyLength = 4
/** A stem that is long enough, with flags in capitals. */
const plainLine = /^[A-Za-z']{5,}(?:\/[A-Z!]*)?$/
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
export function deferStems(aff: string, lines: Iterable<string>): DeferredStems {
  if (!aff.split('\n').every((line) => plainRule.test(line.trim()))) return {first: [...lines], takeFor: () => []}
  const prefixes = ['', ...Array.from(aff.matchAll(/^PFX \S +0 +([a-z]+) /gm), (match) => match[1]!)]
  const first: string[] = []
  const byStart = new Map<string, string[]>()
  for (const line of lines) {
    if (plainLine.test(line)) ensure(byStart, line.slice(0, keyLength).toLowerCase(), () => []).push(line)
    else first.push(line)
  }
  return {
    first,
    takeFor(word) {
      const lowerCase = word.trim().toLowerCase().replaceAll('’', "'")
      return prefixes.flatMap((prefix) => {
        const start = lowerCase.startsWith(prefix) ? lowerCase.slice(prefix.length, prefix.length + keyLength) : ''
        const waiting = byStart.get(start) ?? []
        byStart.delete(start)
        return waiting
      })
    }
  }
}
