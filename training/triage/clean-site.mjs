// Whether a typo still fails a site that has been cleaned. Every typo is mended, and then they are put back a few at a time.
import {mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {pagesOf} from '../sites.mjs'
import {labelOf} from './labels.mjs'
import {findingsOf, percent} from './score.mjs'

const atOnce = 4

async function countsOf(site) {
  const folder = mkdtempSync(path.join(tmpdir(), 'langspell-clean-'))
  mkdirSync(path.join(folder, 'pages'))
  const pages = pagesOf(site).map((file) => ({
    copy: path.join(folder, 'pages', path.basename(file)),
    text: readFileSync(file, 'utf8')
  }))
  async function findingsWith(mend) {
    for (const {copy, text} of pages) writeFileSync(copy, text.replace(/\p{L}+/gu, mend))
    const options = {cache: path.join(folder, 'cache'), workers: 0}
    const {findings} = await findingsOf(
      site,
      options,
      pages.map(({copy}) => copy)
    )
    return findings.filter(({rule}) => rule === 'typo' || rule === 'unknown-word')
  }
  const typosAmong = (findings) => new Set(findings.flatMap(({rule, word}) => (rule === 'typo' ? word : [])))

  const found = await findingsWith((word) => word)
  const fixes = new Map()
  for (const {lang, word} of found) {
    const {label, fix} = labelOf(site.name, lang, word) ?? {}
    // A wrong capital is no misspelling, and the same letters may be right elsewhere.
    if (label === 'real' && fix && /^\p{L}+$/u.test(word) && fix.toLowerCase() !== word.toLowerCase())
      fixes.set(word, fix)
  }
  const words = [...fixes.keys()].sort()
  const [before, others] = [typosAmong(found), []]
  let after = 0
  for (let at = 0; at < words.length; at += atOnce) {
    const back = words.slice(at, at + atOnce)
    const typos = typosAmong(await findingsWith((word) => (back.includes(word) ? word : (fixes.get(word) ?? word))))
    after += back.filter((word) => typos.has(word)).length
    others.push([...typos].filter((word) => /^\p{L}+$/u.test(word) && !fixes.has(word)))
  }
  rmSync(folder, {recursive: true})
  const moved = [...new Set(others.flat())].filter((word) => !others.every((each) => each.includes(word)))
  return {tried: words.length, before: words.filter((word) => before.has(word)).length, after, moved: moved.length}
}

/** The sites must have had all their rejected words read, or else the typos that were missed would have no label. */
export async function printCleanSiteScores(sites) {
  const results = []
  for (const site of sites) results.push({lang: site.lang, ...(await countsOf(site))})
  console.log('| Language | Typos | Caught at first | Caught on the clean site | Other words that moved |')
  console.log('| --- | --: | --: | --: | --: |')
  for (const language of [...new Set(sites.map(({lang}) => lang)), 'all']) {
    const sum = (name) =>
      results.reduce((total, each) => total + (language === 'all' || each.lang === language ? each[name] : 0), 0)
    const shares = ['before', 'after'].map((name) => percent(sum(name), sum('tried')))
    console.log(`| ${[language, sum('tried'), ...shares, sum('moved')].join(' | ')} |`)
  }
}
