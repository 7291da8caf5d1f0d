// How each rule that is not weighed did on the labelled blogs: how many distinct typos it found and how many were real,
// and how many replacements it was sure of and how many of those were right. `npm run train -- rules` writes this file.
export const measured: Record<string, {found: number; real: number; sure: number; right: number}> = {
  'broken-word': {found: 8, real: 8, sure: 8, right: 8},
  capital: {found: 17, real: 17, sure: 0, right: 0},
  'confused-word': {found: 59, real: 57, sure: 57, right: 55},
  'double-decoding': {found: 25, real: 23, sure: 25, right: 23},
  'doubled-word': {found: 144, real: 131, sure: 70, right: 62},
  'extra-space': {found: 14, real: 14, sure: 0, right: 0},
  'known-slip': {found: 8, real: 8, sure: 8, right: 8},
  'look-alike-letters': {found: 2, real: 0, sure: 2, right: 0},
  'lost-space': {found: 36, real: 34, sure: 21, right: 21},
  'name-capitals': {found: 56, real: 56, sure: 28, right: 28},
  'name-slip': {found: 12, real: 9, sure: 0, right: 0},
  'regional-spelling': {found: 55, real: 52, sure: 49, right: 47},
  'site-capitals': {found: 35, real: 31, sure: 0, right: 0},
  'wrong-article': {found: 86, real: 84, sure: 20, right: 19}
}
