// How each rule that is not weighed did on the labelled blogs: how many distinct typos it found and how many were real,
// and how many replacements it was sure of and how many of those were right. `npm run train -- rules` writes this file.
export const measured: Record<string, {found: number; real: number; sure: number; right: number}> = {
  'broken-word': {found: 8, real: 8, sure: 8, right: 8},
  capital: {found: 21, real: 21, sure: 0, right: 0},
  'confused-word': {found: 88, real: 86, sure: 86, right: 84},
  'double-decoding': {found: 25, real: 23, sure: 25, right: 23},
  'doubled-word': {found: 157, real: 145, sure: 73, right: 65},
  'extra-space': {found: 16, real: 16, sure: 0, right: 0},
  'known-slip': {found: 8, real: 8, sure: 8, right: 8},
  'lost-space': {found: 43, real: 42, sure: 29, right: 29},
  'name-capitals': {found: 79, real: 79, sure: 37, right: 37},
  'name-slip': {found: 12, real: 9, sure: 0, right: 0},
  'regional-spelling': {found: 53, real: 50, sure: 48, right: 45},
  'site-capitals': {found: 39, real: 35, sure: 0, right: 0},
  'wrong-article': {found: 86, real: 84, sure: 0, right: 0}
}
