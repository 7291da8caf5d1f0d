// How each rule that is not weighed did on the labelled blogs: how many distinct typos it found and how many were real,
// and how many replacements it was sure of and how many of those were right. `npm run train -- rules` writes this file.
export const measured: Record<string, {found: number; real: number; sure: number; right: number}> = {
  capital: {found: 10, real: 10, sure: 0, right: 0},
  'confused-word': {found: 44, real: 42, sure: 43, right: 41},
  'double-decoding': {found: 23, real: 23, sure: 23, right: 23},
  'doubled-word': {found: 94, real: 83, sure: 39, right: 33},
  'extra-space': {found: 11, real: 11, sure: 0, right: 0},
  'known-slip': {found: 6, real: 6, sure: 6, right: 6},
  'look-alike-letters': {found: 2, real: 0, sure: 2, right: 0},
  'lost-space': {found: 25, real: 23, sure: 14, right: 14},
  'name-capitals': {found: 37, real: 37, sure: 19, right: 19},
  'name-slip': {found: 3, real: 2, sure: 0, right: 0},
  'regional-spelling': {found: 55, real: 52, sure: 49, right: 47},
  'site-capitals': {found: 20, real: 18, sure: 0, right: 0},
  'wrong-article': {found: 73, real: 71, sure: 17, right: 16}
}
