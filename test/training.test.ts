// Training imports core's inner modules, so a rename there can break it unseen.
import {readdirSync} from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {repository, run} from './support/processes.ts'

const folder = path.join(repository, 'training')

test('every module of training loads, and triage can be fitted to a few corrections', async () => {
  const modules = readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.mjs') && name !== 'train.mjs')
    .map((name) => pathToFileURL(path.join(folder, name)).href)
  const script = `const all = Object.assign({}, ...(await Promise.all(${JSON.stringify(modules)}.map((url) => import(url)))))
    const rows = [['gardne', 'garden'], ['kitcehn', 'kitchen']].map(([wrong, right]) =>
      ({lang: 'en', before: 'We sat in the ', wrong, right, after: ' with a torchlite.'}))
    const examples = await all.correctionExamples(rows)
    const fitted = JSON.stringify(all.fitWeights(examples))
    const gardens = examples.filter(({word, label}) => word === 'gardne' && label === 'real')
    console.log(gardens[0].candidates.some(({word}) => word === 'garden'), fitted.length > 100, fitted.includes('null'))`
  const {stdout, stderr} = await run(process.execPath, ['--input-type=module', '-e', script], repository)
  expect([stdout, stderr]).toEqual(['true true false\n', ''])
})
