import {availableParallelism} from 'node:os'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test, vi} from 'vitest'
import {makeFolder, page} from '../../../../../test/support/files.ts'
import {createDocument} from '../../documents/document.ts'
import {checkSite} from '../../index.ts'
import {openScanTools} from '../../languages/scan-tools.ts'
import {loadSettings} from '../../options/settings.ts'
import {scanEach} from './scan-each.ts'
import {workersFor} from './workload.ts'

const bodies = [
  'We recieve Vexatron',
  '<p lang="fr">Le lendemian</p>',
  '<p lang="fo">morgun</p>',
  'Wir sind heute nicht zu Hause',
  '<b>'.repeat(2000),
  'We utilize a gardne'
]
const pages = Array.from({length: 42}, (_, index) => ({
  file: `${index}.html`,
  content: page(bodies[index % bodies.length])
}))
const options = {config: false, cache: false, forbid: {utilize: 'use'}, ignorePatterns: [/^We/]}

test('the report is the same with workers, in any order of pages, and under a racing clock', async () => {
  const expected = await checkSite(pages, {...options, workers: 0})
  expect(expected.findings).toHaveLength(42)
  expect(await checkSite(pages.toReversed(), {...options, workers: 2})).toEqual(expected)

  // To anything that watches the time, this is a machine under heavy load.
  let now = Date.now()
  const clocks = [Date, performance].map((clock) => vi.spyOn(clock, 'now').mockImplementation(() => (now += 10_000)))
  const loaded = await checkSite(pages, {...options, workers: 0})
  for (const clock of clocks) clock.mockRestore()
  expect(loaded).toEqual(expected)
})

test('a function among the options works although workers were asked for', async () => {
  const {findings} = await checkSite(pages.slice(0, 2), {
    ...options,
    workers: 2,
    shouldCheck: (node) => node.properties.lang !== 'fr'
  })
  expect(findings.map(({word}) => word)).toEqual(['recieve', 'Vexatron'])
})

const documents = (count, value) =>
  Array.from({length: count}, () => createDocument({kind: 'page', path: 'a.html', sitePath: 'a.html', value}))

async function runWithWorker(source, workers, count) {
  const tools = await openScanTools(await loadSettings({config: false, workers}))
  const file = pathToFileURL(path.join(makeFolder({'worker.mjs': source}), 'worker.mjs'))
  const results = []
  const fault = await scanEach(
    documents(count, page('rivver')).map((document) => ({document})),
    tools,
    (_, result) => results.push(result),
    file
  )
  return {fault, found: results.filter(({packed}) => packed?.includes('rivver')).length}
}

test.each([
  ['exits', 'export const scan = () => process.exit(1)'],
  [
    'throws outside a job',
    "export const scan = () => new Promise(() => setImmediate(() => {throw new Error('boom')}))"
  ],
  ['cannot start', 'syntax error']
])('a worker that %s is told of, and loses no page', async (_, source) => {
  expect(await runWithWorker(source, 1, 10)).toEqual({fault: expect.any(String), found: 10})
})

test('workers are for many bytes, whether of text or of markup', async () => {
  const settings = await loadSettings({config: false})
  expect(workersFor(documents(10, 'Some words. '.repeat(1000)), settings)).toBe(0)
  for (const content of ['<div class="a b c"></div>'.repeat(4000), 'Some words. '.repeat(8000)])
    expect(workersFor(documents(100, content), settings) > 0).toBe(availableParallelism() > 1)
})
