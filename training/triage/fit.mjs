// Fits the weights of triage to the labelled sites and the mined corrections, and writes them.
import {readFileSync, writeFileSync} from 'node:fs'
import {weights} from '../../packages/core/dist/triage/weighing/weights.js'
import {minedCorrections} from '../corrections.mjs'
import {manifest} from '../manifest.mjs'
import {correctionExamples, siteExamples} from './examples.mjs'
import {fitWeights} from './model.mjs'

export async function allExamples() {
  const examples = await correctionExamples(minedCorrections())
  for (const site of manifest.sites.filter(({isTest}) => !isTest)) examples.push(...(await siteExamples(site)))
  return examples
}

export function writeWeights(examples) {
  const table = fitWeights(examples, weights)
  const file = new URL('../../packages/core/src/triage/weighing/weights.ts', import.meta.url)
  writeFileSync(
    file,
    readFileSync(file, 'utf8').replace(/^( {2}(\w+): )-?[\d.]+/gm, (_, lead, name) => lead + table[name])
  )
}
