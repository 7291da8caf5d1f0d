// Corrections that people made, mined from the history of repositories, each in its sentence.
import {editDistance} from '../packages/core/dist/support/edit-distance.js'
import {git, keptLines, manifest} from './manifest.mjs'

const aboutTypos =
  'typo|spell|gramm|proofr|coquille|ortho|faute|relecture|corre[cgk]|tippf|rechtschr|schreibf|fehler|errata|ortogr|tilde|acento'
const word = /^\p{L}+(?:['’]\p{L}+)?$/u

/** The one-word changes between two versions of a line that are otherwise nearly the same. */
function changesIn(old, now) {
  const [before, after] = [old, now].map((line) =>
    line
      .replace(/`[^`]*`/g, '\ufffc')
      .replace(/\]\([^)]*\)|<[^>]*>|[*_[\]]|^[\s#>-]+/g, '')
      .replace(/\s+/g, ' ')
      .split(/(\p{L}+(?:['’]\p{L}+)?)/u)
  )
  const changed = before.flatMap((piece, index) => (piece === after[index] ? [] : index))
  if (before.length !== after.length || before.length < 10 || changed.length > 3) return []
  return changed.flatMap((index) => {
    const [wrong, right] = [before[index], after[index]]
    const isSlip =
      word.test(wrong) &&
      wrong.replace('’', "'").toLowerCase() !== right.replace('’', "'").toLowerCase() &&
      editDistance(wrong, right, 3) <= (right.length > 7 ? 3 : 2)
    const sides = [
      after
        .slice(0, index)
        .join('')
        .slice(-120)
        .replace(/^\S* /, (cut) => (index > 40 ? '' : cut)),
      after
        .slice(index + 1)
        .join('')
        .slice(0, 120)
    ]
    return isSlip ? [[wrong, right, ...sides].join('\t')] : []
  })
}

function mine(source) {
  const log = [
    'log',
    '--no-merges',
    '-i',
    '-E',
    `--grep=${aboutTypos}`,
    '--format=',
    '-p',
    '-U0',
    '--no-renames',
    '--no-color',
    '--diff-filter=M',
    '--diff-algorithm=myers'
  ]
  const hunks = git(source, [...log, source.commit, '--', `:(glob)${source.files}`])
    .toString()
    .split(/^@@.*\n/m)
  const rows = hunks.flatMap((hunk) => {
    const [old, now] = [/^-(?!--)(.*)/gm, /^\+(?!\+\+)(.*)/gm].map((pattern) =>
      [...hunk.matchAll(pattern)].map(([, line]) => line)
    )
    return old.length === now.length && old.length < 20 ? old.flatMap((line, index) => changesIn(line, now[index])) : []
  })
  // One change of style, made all over a repository, must not count a hundred times.
  const uses = new Map()
  return [...new Set(rows)].filter((row) => {
    const pair = row.split('\t', 2).join()
    return uses.set(pair, (uses.get(pair) ?? 0) + 1).get(pair) <= 8
  })
}

/** Those to learn from, or those that are kept for scoring. */
export function minedCorrections(forTest = false) {
  return manifest.corrections
    .filter(({isTest = false}) => isTest === forTest)
    .flatMap((source) =>
      keptLines(`corrections/${source.repository.replace('/', '-')}.tsv`, () => mine(source)).map((line) => {
        const [wrong, right, before, after] = line.split('\t')
        return {lang: source.lang, wrong, right, before, after}
      })
    )
}
