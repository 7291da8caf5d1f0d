import {readFileSync} from 'node:fs'

const [, ...rows] = readFileSync(new URL('labels.tsv', import.meta.url), 'utf8')
  .split('\n')
  .filter(Boolean)
  .map((line) => line.split('\t'))
const labels = new Map(rows.map(([site, lang, word, label, fix]) => [`${site} ${lang} ${word}`, {label, fix}]))

/** A word's label, which is `real`, `false` or `unsure`, and for a real typo its correction if that is known. */
export function labelOf(site, lang, word) {
  return labels.get(`${site} ${lang} ${word}`)
}
