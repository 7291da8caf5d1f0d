// Counts how often each rule that is not weighed is right on the labelled blogs, and writes the counts.
import {readFileSync, writeFileSync} from 'node:fs'
import {labelOf} from './labels.mjs'
import {findingsOf, printUnlabelled} from './score.mjs'

/** Another country's spelling is a typo only under a tag with a region, so a blog whose country is known is checked twice. */
async function typosByRule(site) {
  const {findings} = await findingsOf(site)
  const regional = site.region
    ? (await findingsOf(site, {aliases: {[site.lang]: `${site.lang}-${site.region}`}})).findings
    : []
  const all = [...findings, ...regional.filter(({kind}) => kind === 'regional-spelling')].filter(({basis}) => basis)
  return [...new Map(all.map((each) => [`${each.lang} ${each.word}`, each])).values()]
}

export async function writeMeasuredRules(sites) {
  const counts = {}
  for (const site of sites) {
    const typos = (await typosByRule(site)).map((typo) => ({...typo, known: labelOf(site.name, typo.lang, typo.word)}))
    printUnlabelled(typos)
    for (const {basis, suggestions, known} of typos.filter(({known}) => known?.label !== 'unsure')) {
      counts[basis.name] ??= {found: 0, real: 0, sure: 0, right: 0}
      const own = counts[basis.name]
      const isReal = known?.label === 'real'
      own.found++
      own.real += Number(isReal)
      own.sure += Number(basis.isSure)
      own.right += Number(basis.isSure && isReal && (known.fix || suggestions[0]) === suggestions[0])
    }
  }
  const rows = Object.entries(counts)
    .sort(([a], [b]) => a.localeCompare(b))
    .map(
      ([name, own]) =>
        `  ${name.includes('-') ? `'${name}'` : name}: {${Object.entries(own)
          .map((pair) => pair.join(': '))
          .join(', ')}}`
    )
  const file = new URL('../../packages/core/src/triage/measured.ts', import.meta.url)
  writeFileSync(file, readFileSync(file, 'utf8').replace(/(?<== \{)[\s\S]*/, `\n${rows.join(',\n')}\n}\n`))
}
