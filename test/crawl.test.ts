import {once} from 'node:events'
import {createServer} from 'node:http'
import path from 'node:path'
import {gzipSync} from 'node:zlib'
import {expect, onTestFinished, test} from 'vitest'
import {checkSite} from '../packages/core/src/index.ts'
import {freePort} from './support/browser.ts'
import {contentsOf, latin1, makeFolder, page} from './support/files.ts'
import {hostProject} from './support/hosts.ts'
import {langspell, langspellJson, start} from './support/processes.ts'

/** A server on loopback. A route is a page's body or a handler, and `*` takes the rest. */
async function serve(routes) {
  const requests = []
  const server = createServer((request, response) => {
    requests.push(request)
    const route = routes[request.url] ?? routes['*']
    if (typeof route === 'function') route(response, request)
    else response.writeHead(route ? 200 : 404, {'content-type': 'text/html'}).end(page(route ?? 'Not fonud'))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return {origin: `http://127.0.0.1:${server.address().port}`, requests}
}

const links = (...addresses) => addresses.map((address) => `<a href="${address}">Go</a>`).join(' ')
const answer = (status, headers, body) => (response) => response.writeHead(status, headers).end(body)
const html = {'content-type': 'text/html'}

function endless(type) {
  return (response) => {
    const chunk = Buffer.alloc(1 << 20, 'a ')
    const write = () => response.destroyed || response.write(chunk, write)
    response.writeHead(200, {'content-type': type})
    write()
  }
}

test('follows links and the sitemap, below its path and on its origin alone', async () => {
  const other = await serve({'*': 'Elsewhere'})
  const {origin, requests} = await serve({
    '/docs/': links('a#top', 'gone', 'film', 'away', 'old/x', '/outside', '/docs-two', `${other.origin}/docs/`),
    '/docs/a': answer(
      200,
      {'content-type': 'text/html; charset=iso-8859-1', 'content-language': 'fr'},
      latin1('<meta charset="utf-8">La fenêtrre')
    ),
    '/docs/film': endless('video/mp4'),
    '/docs/away': answer(302, {location: `${other.origin}/docs/`}),
    '/docs/unlinked': 'We recieve it.',
    '/sitemap.xml': answer(
      200,
      {'content-type': 'application/xml'},
      `<urlset><url><loc>${other.origin}/docs/unlinked</loc></url></urlset>`
    )
  })
  const root = makeFolder({'langspell.config.json': {exclude: ['old']}, 'src/a.md': 'We recieve it.'})
  const {findings, summary, notices, status} = await langspellJson(root, [`${origin}/docs/`, '--source', 'src'])
  expect(findings).toMatchObject([
    {word: 'fenêtrre', lang: 'fr', file: `${origin}/docs/a`},
    {word: 'recieve', source: {file: 'src/a.md'}}
  ])
  expect([status, summary.pages, summary.deadLinks, notices, other.requests.length]).toEqual([1, 3, 1, [], 0])
  expect(requests.filter(({method, url}) => method !== 'GET' || /outside|two|old/.test(url))).toEqual([])
})

test('reports errors, silence and endless streams, waits when told to, and stops in a calendar', async () => {
  const times = []
  const {origin} = await serve({
    '/': links('error', 'silent', 'stream', 'busy', 'day/1'),
    '/error': answer(500),
    '/silent': () => {},
    '/stream': endless('text/html'),
    '/busy': (response) =>
      (times.push(Date.now()) === 1 ? answer(429, {'retry-after': '1'}) : answer(200, html, page('We recieve it.')))(
        response
      ),
    '*': (response, {url}) =>
      answer(url.startsWith('/day') ? 200 : 404, html, page(links(Number(url.slice(5)) + 1)))(response)
  })
  const root = makeFolder({'langspell.config.json': {crawl: {maxPages: 30, timeout: 3}}})
  const {findings, notices, status} = await langspellJson(root, [origin])
  expect([status, findings.map(({word}) => word)]).toEqual([2, ['recieve']])
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(990)
  expect(notices.map(({message}) => message)).toEqual([
    expect.stringContaining('/error: the server answered 500'),
    expect.stringContaining('/silent: it took longer'),
    expect.stringMatching(/\/stream: it (?:is larger|took longer)/),
    expect.stringContaining('limit of 30 requests')
  ])
})

test('logs in with a header that no report or cache shows, and keeps a baseline', async () => {
  const {origin} = await serve({
    '/': (response, {headers}) =>
      answer(headers.cookie === 'a=hush-hush' ? 200 : 401, html, page('We recieve it.'))(response)
  })
  const [root, env] = [makeFolder({'package.json': {}}), {LANGSPELL_HEADER: 'Cookie: a=hush-hush'}]
  expect(await langspell(root, [origin])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('LANGSPELL_HEADER')
  })
  const {status, all} = await langspell(
    root,
    [origin, ...['sarif', 'html', 'junit', 'json'].map((name) => `--reporter=${name}:out/${name}`)],
    env
  )
  expect([status, all]).toEqual([1, expect.stringContaining(`${origin}/:2:4`)])
  expect(contentsOf(root)['out/sarif']).toContain(`"uri":"${origin}/"`)
  expect(all + JSON.stringify(contentsOf(root))).not.toContain('hush')
  await langspell(root, ['baseline', origin], env)
  expect((await langspell(root, [origin], env)).status).toBe(0)
})

const crawled = async (routes) => checkSite((await serve(routes)).origin, {config: false, cache: false})
const typo = 'We recieve it.'

test.each([
  [
    'a packed sitemap that robots.txt names',
    {
      '/robots.txt': answer(200, {}, 'User-agent: *\nSITEMAP: https://example.org/all.gz'),
      '/all.gz': answer(200, {}, gzipSync('<s:urlset><s:url><s:loc>https://example.org/a</s:loc></s:url></s:urlset>'))
    }
  ],
  [
    'a sitemap of plain text',
    {'/robots.txt': answer(200, {}, 'Sitemap: /m.txt'), '/m.txt': answer(200, {}, 'https://example.org/a')}
  ],
  [
    'a redirect in raw UTF-8',
    {'/': answer(301, {location: Buffer.from('/é').toString('latin1')}), '/%C3%A9': links('a')}
  ],
  [
    'a cookie that another address sets',
    {
      '/': (response, {headers}) =>
        (headers.cookie === 'a=1' ? answer(200, html, page(links('a'))) : answer(302, {location: '/set'}))(response),
      '/set': answer(302, {location: '/', 'set-cookie': 'a=1; Path=/'})
    }
  ]
])('gets to a page by way of %s', async (_, routes) => {
  expect(await crawled({'/': 'Hello.', '/a': typo, ...routes})).toMatchObject({
    findings: [{word: 'recieve'}],
    notices: []
  })
})

test.each([
  ['Cannot read the sitemap', {'/sitemap.xml': answer(200, {}, '<sitemapindex><loc>/gone.xml</loc></sitemapindex>')}],
  [
    'loop of redirects',
    {'/a': answer(302, {location: '/b', 'set-cookie': 'a=1'}), '/b': answer(302, {location: '/a'})}
  ],
  ['led to the login page', {'/': answer(302, {location: '/users/sign_in'}), '/users/sign_in': 'Hello.'}],
  ['led to the login page', {'/a': answer(302, {location: '/door?to=a'}), '/door?to=a': 'Key <input type="password">'}],
  ['led to the login page', {'/a': answer(302, {location: 'https://example.org/oauth/authorize'})}]
])('says "%s" (%#)', async (message, routes) => {
  const {notices} = await crawled({'/': links('a'), '/a': 'Hello.', ...routes})
  expect(notices).toMatchObject([{message: expect.stringContaining(message)}])
})

test('says so when nothing is listening', async () => {
  const {status, stderr} = await langspell(makeFolder(), [`http://127.0.0.1:${await freePort()}`])
  expect([status, stderr]).toEqual([2, expect.stringContaining('nothing is listening')])
})

test("checks the on-demand routes of a real Astro server, as the build's notice says", async () => {
  const {root, run} = hostProject('Astro 5', {
    'astro.config.mjs':
      "import node from '@astrojs/node'\nimport langspell from 'langspell/astro'\nexport default {output: 'server', adapter: node({mode: 'standalone'}), integrations: [langspell()]}",
    'src/pages/index.astro': page(links('/orders/7')),
    'src/pages/orders/[id].astro': page('<p>You will recieve order {Astro.params.id} today.</p>')
  })
  expect((await run(['build'])).all).toContain('npx langspell http://localhost:4321')
  const port = String(await freePort())
  await start(process.execPath, [path.join(root, 'dist/server/entry.mjs')], root, {
    HOST: '127.0.0.1',
    PORT: port
  }).waitFor(/listening/)
  const {findings} = await langspellJson(root, [`http://127.0.0.1:${port}`, '--source', 'src'])
  expect(findings).toMatchObject([{word: 'recieve', source: {file: 'src/pages/orders/[id].astro', line: 2}}])
})
