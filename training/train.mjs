// Usage: npm run train -- [--harper FOLDER] [words network weights triage rules score-triage score-clean-site replay score-context score-suspects score-grammar]
import {execFileSync} from 'node:child_process'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {manifest} from './manifest.mjs'

const {values, positionals} = parseArgs({options: {harper: {type: 'string'}}, allowPositionals: true})

const steps = {
  words: async () => (await import('./frequencies.mjs')).writeFrequencies(),
  async network() {
    const {trainNetwork} = await import('./context/network.mjs')
    for (const language of (await import('./texts.mjs')).textLanguages) await trainNetwork(language)
  },
  weights: async () => (await import('./context/weights.mjs')).fitWeights(),
  async triage() {
    const {allExamples, writeWeights} = await import('./triage/fit.mjs')
    writeWeights(await allExamples())
  },
  rules: async () =>
    (await import('./triage/rules.mjs')).writeMeasuredRules(manifest.sites.filter(({isBlog}) => isBlog)),
  'score-triage': async () =>
    (await import('./triage/score.mjs')).printScores(
      manifest.sites.filter(({isTest, isUnseen}) => isTest && !isUnseen)
    ),
  'score-clean-site': async () =>
    (await import('./triage/clean-site.mjs')).printCleanSiteScores(
      manifest.sites.filter(({isReadWhole}) => isReadWhole)
    ),
  replay: async () => (await import('./replay/score.mjs')).printReplay(),
  'score-context': async () => (await import('./context/score.mjs')).printContextScores(values.harper),
  'score-suspects': async () => (await import('./grammar/score.mjs')).printSuspectScores(),
  'score-grammar': async () => (await import('./grammar/score.mjs')).printGrammarScores()
}

const unknown = positionals.find((name) => !Object.hasOwn(steps, name))
if (unknown) throw new Error(`There is no step "${unknown}". The steps are ${Object.keys(steps).join(', ')}.`)
if (positionals.length === 1) await steps[positionals[0]]()
else {
  // Each step reads what the one before it wrote, so it gets a new build and a new process.
  const run = (file, ...args) =>
    execFileSync(process.execPath, [...process.execArgv, fileURLToPath(new URL(file, import.meta.url)), ...args], {
      stdio: 'inherit'
    })
  for (const name of positionals.length > 0 ? positionals : Object.keys(steps)) {
    run('../scripts/build.mjs')
    run('train.mjs', name, ...(values.harper ? ['--harper', values.harper] : []))
  }
}
