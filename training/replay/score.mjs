// Plays real commits, and counts those that each checker would have blocked, rightly or not.
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {dataFolder, manifest} from '../manifest.mjs'
import {checkers} from './checkers.mjs'
import {historyOf} from './history.mjs'

/** `typo` is a non-word in prose, and `error` any other real one: a doubled word, a capital, a misspelling in code. */
const labels = new Map(
  readFileSync(new URL('labels.tsv', import.meta.url), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .map(([site, word, label]) => [`${site} ${word}`, label])
)

/**
 * Each word that was not reported at the start, as a baseline would have it: the commit that brought it, and the one that
 * it blocked. It blocks only once, as if it were then mended or listed.
 */
function newWords([atStart, ...later]) {
  const old = new Set(atStart.map(({word}) => word))
  const words = new Map()
  for (const [commit, findings] of later.entries())
    for (const {word, blocks, context} of findings.filter(({word}) => !old.has(word))) {
      if (!words.has(word)) words.set(word, {word, context, brought: commit})
      if (blocks) words.get(word).blocked ??= commit
    }
  return [...words.values()]
}

/** For each checker, the new words that it reported. typos and codespell know only English. */
export async function replay(site) {
  const history = historyOf(site)
  const reported = {}
  for (const [name, check] of Object.entries(checkers).filter(([name]) => name === 'langspell' || site.lang === 'en')) {
    const folder = mkdtempSync(path.join(tmpdir(), 'langspell-replay-'))
    reported[name] = newWords(await check(history, folder, site))
    rmSync(folder, {recursive: true})
  }
  writeFileSync(path.join(dataFolder, `replay-${site.name}.json`), JSON.stringify(reported, undefined, 1))
  return reported
}

/** A typo is caught only if it blocked the commit that brought it. A word without a label is right, as nearly all are. */
function countsOf(site, words) {
  const labelOf = ({word}) => labels.get(`${site.name} ${word}`) ?? 'false'
  const blocking = words.filter(({blocked}) => blocked !== undefined)
  const commitsWith = (...some) =>
    new Set(blocking.flatMap((word) => (some.includes(labelOf(word)) ? word.blocked : [])))
  const right = commitsWith('typo', 'error')
  return {
    commits: site.commits,
    right: right.size,
    wrong: [...commitsWith('false')].filter((commit) => !right.has(commit)).length,
    typos: [...labels].filter(([key, label]) => key.startsWith(`${site.name} `) && label === 'typo').length,
    caught: blocking.filter((word) => labelOf(word) === 'typo' && word.blocked === word.brought).length
  }
}

function printRow(title, results, checker) {
  const counts = results.map(({site, reported}) => countsOf(site, reported[checker]))
  const sum = (name) => counts.reduce((total, each) => total + each[name], 0)
  const caught = `${sum('caught')} of ${sum('typos')} (${Math.round((100 * sum('caught')) / sum('typos'))}%)`
  console.log(`| ${[title, sum('commits'), sum('right'), sum('wrong'), caught].join(' | ')} |`)
}

export function printResults(results) {
  for (const {site, reported} of results)
    for (const {word, blocked, context} of reported.langspell)
      if (blocked !== undefined && !labels.has(`${site.name} ${word}`))
        console.log(`${site.name}\t${word}\t?\t${context}`)
  console.log('\n| | Commits | Blocked rightly | Blocked wrongly | Typos caught |\n| --- | --: | --: | --: | --: |')
  const english = results.filter(({site}) => site.lang === 'en')
  for (const name of Object.keys(checkers)) printRow(`${name}, in English`, english, name)
  for (const result of results) printRow(`langspell on ${result.site.repository}`, [result], 'langspell')
  printRow('langspell on all', results, 'langspell')
}

export async function printReplay() {
  const results = []
  for (const site of manifest.replay.sites) results.push({site, reported: await replay(site)})
  printResults(results)
}
