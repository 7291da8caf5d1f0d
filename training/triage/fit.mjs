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
  const {units, evidence} = fitWeights(examples)
  // A name that no example has, such as one about word lists, keeps the weight that it was given.
  const rows = Object.entries({...weights, ...evidence}).map(([name, row]) => `  ${name}: [${row.join(', ')}]`)
  const file = new URL('../../packages/core/src/triage/weighing/weights.ts', import.meta.url)
  writeFileSync(
    file,
    readFileSync(file, 'utf8')
      .replace(/(?<=^export const unitWeights.* = ).*/m, `[${units.join(', ')}]`)
      .replace(/(?<=^export const weights = \{)[\s\S]*/m, `\n${rows.join(',\n')}\n}\n`)
  )
}
