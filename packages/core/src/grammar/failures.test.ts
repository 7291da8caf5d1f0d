import {expect, test, vi} from 'vitest'
import {checkPage} from '../../../../test/support/check.ts'
import {contentsOf, makeFolder, page} from '../../../../test/support/files.ts'
import {agreement, fakeGrammarServer} from '../../../../test/support/grammar-server.ts'
import {failureOf} from '../report/outcome.ts'

const slips = page('<p>She have two cats.</p><p>We recieve letters.</p>')
const rooms = Array.from({length: 60}, (_, index) => `<p>In room ${index} she have a window.</p>`).join('')
const rulesOf = ({findings, notices}) => [...findings, ...notices].map(({rule}) => rule)
const json = (reply) => [200, JSON.stringify(reply)]

test.each([
  ['it answered 500', () => [500, 'Error']],
  ['it answered 403. An account', () => [403, '']],
  ['it redirects', () => [307, '', {location: '/elsewhere'}]],
  ['went on limiting', () => [429, '', {'retry-after': '0'}]],
  ["is not LanguageTool's", () => [200, '<html>Sign in']],
  [
    "is not LanguageTool's",
    () => json({matches: [{offset: 900, length: 1, message: '', rule: {id: 'A', category: {}}}]})
  ],
  ['only a part', () => json({matches: [], warnings: {incompleteResults: true}})],
  ['longer than the limit of 1 s', () => new Promise(() => {})]
])('when %s, spelling is still reported and nothing is cached', async (cause, fault) => {
  const fake = Object.assign(await fakeGrammarServer(), {fault})
  const options = {cache: makeFolder(), grammar: {server: fake.server, timeout: cause.includes('1 s') ? 1 : 45}}
  const report = await checkPage(slips, options)
  expect(rulesOf(report)).toEqual(['typo', 'grammar-unavailable'])
  expect(report.notices[0].message).toMatch(new RegExp(`7 words in 2 paragraphs.*${cause}`))
  expect(failureOf({...report, findings: []}, 'any')).toContain('grammar-unavailable')

  fake.fault = undefined
  expect(rulesOf(await checkPage(slips, {...options, grammar: {server: fake.server}}))).toEqual(['grammar', 'typo'])
})

test('a server that asks us to wait is asked again', async () => {
  const fake = await fakeGrammarServer()
  fake.fault = () => (fake.checks.length < 3 ? [429, '', {'retry-after': '0'}] : undefined)
  expect(rulesOf(await checkPage(slips, {grammar: {server: fake.server}}))).toEqual(['grammar', 'typo'])
})

test('a full queue is waited for, and only one request tries again until it is taken', async () => {
  const fake = await fakeGrammarServer()
  fake.fault = () => (fake.checks.length <= 5 ? [503, ''] : undefined)
  const paragraphs = [...'abcd'].map((name) => `<p>${name} she have ${'a window and '.repeat(500)}a door.</p>`)
  const {findings, notices} = await checkPage(page(paragraphs.join('')), {grammar: {server: fake.server}})
  expect([findings.filter(({rule}) => rule === 'grammar').length, notices]).toEqual([4, []])
  const [, , , , refusedAgain, taken, ...others] = fake.checks.map(({text}) => text[0])
  expect([taken, others.length]).toEqual([refusedAgain, 3])
})

test('a message is cut short and cleared of the key, and a refusal is worded for an account', async () => {
  vi.stubEnv('LANGSPELL_GRAMMAR_USERNAME', 'name')
  vi.stubEnv('LANGSPELL_GRAMMAR_API_KEY', 'hidden/key')
  const message = `Sent hidden/key and hidden%2Fkey. ${'More words. '.repeat(500)}`
  const fake = await fakeGrammarServer([{...agreement, message, suggestion: 'hidden/key'}])
  const [finding] = (await checkPage(slips, {grammar: {server: fake.server}})).findings
  expect(finding).toMatchObject({
    reason: expect.stringMatching(/^Sent \[key\] and \[key\].{200,280}…$/),
    suggestions: []
  })

  fake.fault = () => [403, '']
  const {notices} = await checkPage(page(rooms), {grammar: {server: fake.server}})
  expect(notices[0].message).toMatch(/403 to the account.*quota/)
})

test('a request that is too large is split, and so is a paragraph', async () => {
  const fake = await fakeGrammarServer()
  fake.fault = ({text}) => (text.length > 200 ? [413, ''] : undefined)
  const body = `${rooms}\n<p>${rooms.replace(/<\/?p>/g, ' ')}</p>`
  const {findings, notices} = await checkPage(page(body), {grammar: {server: fake.server}})
  const lines = body.split('\n')
  expect(findings.map(({line, column}) => lines[line - 2].substr(column - 1, 4))).toEqual(Array(120).fill('have'))
  expect(notices).toEqual([])
})

test.each([400, 500])('a paragraph to which the server answers %i costs only itself', async (status) => {
  const fake = await fakeGrammarServer()
  fake.fault = ({text}) => (text.includes('room 0 ') ? [status, ''] : undefined)
  const {findings, notices} = await checkPage(page(rooms), {grammar: {server: fake.server}})
  expect([findings.length, notices[0].message]).toEqual([59, expect.stringContaining('in 1 paragraph went')])
})

test('a server that fails on everything is soon left alone', async () => {
  const fake = Object.assign(await fakeGrammarServer(), {fault: () => [500, '']})
  await checkPage(page(rooms), {grammar: {server: fake.server}})
  expect(fake.checks.length).toBeLessThan(20)
})

test('an account is sent, and is in no report or cache', async () => {
  vi.stubEnv('LANGSPELL_GRAMMAR_USERNAME', 'hidden-name')
  const [fake, cache] = [await fakeGrammarServer(), makeFolder()]
  const options = {cache, grammar: {server: `${fake.server}/v2/check`}}
  await expect(checkPage(slips, options)).rejects.toThrow('Set both')

  vi.stubEnv('LANGSPELL_GRAMMAR_API_KEY', 'hidden-key')
  const reports = [await checkPage(slips, options)]
  fake.fault = (fields) => [401, JSON.stringify(fields)]
  reports.push(await checkPage(page(rooms), options))
  expect(fake.checks[0]).toMatchObject({username: 'hidden-name', apiKey: 'hidden-key'})
  expect(JSON.stringify([reports, contentsOf(cache)])).not.toContain('hidden-')
})

test.each(['localhost:8081', 'https://name:hidden@example.org', 'https://example.org/?apiKey=hidden'])(
  'the address %s is refused, and not repeated',
  async (server) => {
    const {message} = await checkPage(slips, {grammar: {server}}).catch((error) => error)
    expect(message).toMatch(/grammar\.server: must/)
    expect(message).not.toContain('hidden')
  }
)
