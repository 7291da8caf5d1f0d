import type {Articles} from '../profile.ts'

/** After these, `a` is a variable or the label of an option. */
const neverAfterArticle =
  /^(?:a[nst]?|and|are|also|after|again|against|alone|always|above|about|equals?|else|either|exists|ends|even|i[fnst]|its|into|instead|itself|o[fnr]|only|once|onto|over|often|otherwise|out|up|under|unless|until|using|uses|until)$|[^su']s$/
const consonantSound =
  /^(?:e[uw]|once|one(?!r)|ouija|u(?:[bfkrstv][aeiou]|kr|nani|ni(?![nm]|de|ss|ro)|nimod|nary|ganda))/
const silentH = /^(?:heir|honest|hono[u]?r|hour)/
/** People say these with the h and without, or as a word and as letters. */
const saidBothWays =
  /^(?:herb|histor|homage|hotel|habitu|heroic|horrif|hypoth|hyster|heuris|hierarch|ubuntu|uber|urdu|usb|ur[il]|utf|u[a-z]?$|x|y[^aeiou]|[aeio]$)/
const startOfWord =
  /^(?:[b-df-hj-np-tv-z][aeiouy]|[bcfgps]l[aeiouy]|[bcdfgptw]r[aeiouy]|[cpstw]h[aeiouyr]|s[ckmnpqtw][aeiouyrlh]|kn|tw)/

function beforeLetters(letters: string): string | undefined {
  if (/^[AEIO]/.test(letters)) return /^(?:ONE|ONCE|EU[A-Z])/.test(letters) ? undefined : 'an'
  if (/^[BCDGJKPQTVWZ]/.test(letters)) return 'a'
  // With no vowel it can only be spelled out, but for a few that are said as the word that they shorten.
  return /^[FLMNRSX][B-DF-HJ-NP-TV-XZ]{2,3}$/.test(letters) && !/^(?:SQL|SRC|STD|STR|MSG|FMT|RST|MKT)/.test(letters)
    ? 'an'
    : undefined
}

export const articles: Articles = {
  pattern:
    /(?<![^\s("“])([Aa]n(?=\s+[^aeio\s])|[Aa](?=\s+[aeiouhA-Z8]))\s+([A-Za-z]+|8\d?(?=[ -]))(?![\wÀ-ɏ.(/]\w|[\wÀ-ɏ(\ufffc])/g,
  before(word, written, has) {
    const lower = word.toLowerCase()
    if (/^8/.test(word)) return 'an'
    if (/^[A-Z]{2,}$/.test(word)) {
      return neverAfterArticle.test(lower) && word.length < 4 ? undefined : beforeLetters(word)
    }
    if (
      word.length < 3 ||
      saidBothWays.test(lower) ||
      /^[FHLMNRS][A-Z]/.test(word) ||
      !has(word) ||
      (written === 'a' && neverAfterArticle.test(lower))
    )
      return undefined
    if (/^[aeiou]/.test(lower)) return consonantSound.test(lower) ? 'a' : 'an'
    if (silentH.test(lower)) return 'an'
    return startOfWord.test(lower) ? 'a' : undefined
  }
}
