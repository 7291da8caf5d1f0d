import {chmodSync, existsSync, readdirSync} from 'node:fs'
import {request} from 'node:http'
import path from 'node:path'
import {expect, test} from 'vitest'
import {underlined, useBrowser} from './support/browser.ts'
import {serve} from './support/dev-servers.ts'
import {makeFolder, read, writeFiles} from './support/files.ts'
import {openOverlay} from './support/open-overlay.ts'

const openProfile = useBrowser()

const open = (body, settings) => openOverlay(openProfile, body, settings)

test('checks text that a script renders, and follows its navigation', async () => {
  const {tab} = await open('<div id="app"></div>', {options: "{exclude: ['private']}"})
  await tab.evaluate(() =>
    document.querySelector('#app').insertAdjacentHTML('beforeend', '<p>We <b>rec</b>ieve letters.</p>')
  )
  await expect.poll(() => underlined(tab)).toEqual(['recieve'])
  await tab.evaluate(() => history.pushState({}, '', '/docs/private/'))
  await expect.poll(() => underlined(tab)).toEqual([])
})

test("in an app, a translation's key on the page is a leftover, and other dotted words are not", async () => {
  const {tab, badge, panel} = await open(undefined, {
    files: {
      'index.html': '<html lang="en"><div id="app"></div><script type="module" src="/main.js"></script>',
      'main.js': "app.innerHTML = '<h1>basket.title</h1><p>Open basket.json now.</p>'",
      'locales/en.json': {basket: {title: 'Your basket'}}
    }
  })
  await badge.click()
  await expect.poll(() => panel.innerText()).toMatch(/basket\.title.*translation's key/s)
  expect(await tab.getByRole('button', {name: 'basket.json', exact: true}).count()).toBe(0)
})

test('familiar words are folded away, a suggestion that cannot be written is no button, and Add can be undone', async () => {
  const {server, tab, badge, panel} = await open('<p>Zorvel met Zorvel and Zorvel at Vexatron.</p><div id="app"></div>')
  await tab.evaluate(() => document.querySelector('#app').append(['It is definat', 'ly late.'].join('e')))
  await expect.poll(() => underlined(tab)).toEqual(['definately'])
  expect(await underlined(tab, 'unknown')).toEqual(['Vexatron'])
  await badge.click()
  expect(await panel.innerText()).toMatch(/definitely.*Correct it by hand.*Not underlined: 1 unknown word/s)
  expect(await tab.getByRole('button', {name: 'Replace with definitely'}).count()).toBe(0)

  await tab.getByRole('button', {name: 'Add to English: Vexatron'}).click()
  await expect.poll(() => underlined(tab, 'unknown')).toEqual([])
  await tab.getByRole('button', {name: 'Undo'}).click()
  await expect.poll(() => underlined(tab, 'unknown')).toEqual(['Vexatron'])
  expect(read(server.root, '.spelling/en.dic')).toBe('')
})

test('an open panel has suggestions for unknown words too', async () => {
  const {badge, panel} = await open('<p>We met in Londen Bridge.</p>')
  await badge.click()
  await expect.poll(() => panel.innerText()).toContain('London')
})

test('goes by the Content-Language header', async () => {
  const {tab} = await open(undefined, {
    files: {'index.html': '<meta charset="utf-8"><p>Le lendemian matin</p>'},
    more: "server: {headers: {'Content-Language': 'fr'}}"
  })
  await expect.poll(() => underlined(tab)).toEqual(['lendemian'])
})

test('lists the title, attributes and unchecked languages, shows page text as text, and works by keyboard', async () => {
  const body = `<title>A seperate title</title><img alt="A beautifull view"><p lang="fo">Góðan morgun</p>
    <div style="height: 300vh"></div><p>We recieve &lt;img src=x onerror=alert(1)&gt;</p>`
  const {tab, badge, panel} = await open(body, {options: '{check: {attributes: true}}'})
  await badge.waitFor()
  await tab.keyboard.press('Tab')
  await tab.keyboard.press('Enter')
  expect(await panel.innerText()).toMatch(
    /seperate.*in the page title.*beautifull.*in the <img> element’s alt.*<img src=x onerror=alert\(1\)>.*Not checked.*Faroese/s
  )
  expect(await panel.locator('img').count()).toBe(0)

  await panel.getByRole('button', {name: 'recieve', exact: true}).press('Enter')
  await expect.poll(() => tab.evaluate(() => scrollY > innerHeight)).toBe(true)
  await tab.keyboard.press('Escape')
  await panel.waitFor({state: 'hidden'})
  expect(await badge.evaluate((button) => button.matches(':focus'))).toBe(true)
})

test('follows lists and the config, shows a fault in the panel, and hides when all is well', async () => {
  const {server, tab, badge, panel} = await open('<p>We utilize Zorvel.</p>')
  await expect.poll(() => underlined(tab, 'unknown')).toEqual(['Zorvel'])
  writeFiles(server.root, {'.spelling/brands.dic': 'Zorvel'})
  await badge.waitFor({state: 'hidden'})

  writeFiles(server.root, {'langspell.config.js': 'export default {forbidd: {}}'})
  await badge.click()
  expect(await panel.innerText()).toContain('did you mean "forbid"')
  writeFiles(server.root, {'langspell.config.js': "export default {forbid: {utilize: 'use'}}"})
  await expect.poll(() => underlined(tab)).toEqual(['utilize'])
})

test('starts with a bad config, and works with a function among the options', async () => {
  const {server, tab, badge} = await open('<p>We recieve</p><aside>a seperate note</aside>', {
    options: "{shouldCheck: (node) => (node.tagName === 'aside' ? false : undefined)}",
    files: {'langspell.config.json': '{'}
  })
  await tab.getByRole('button', {name: 'Spelling: Could not check this page'}).waitFor()
  writeFiles(server.root, {'langspell.config.json': '{}'})
  await expect.poll(() => underlined(tab)).toEqual(['recieve'])
  expect(await badge.innerText()).toBe('1')
})

test.skipIf(process.platform === 'win32')('opens the source in the editor', async () => {
  const tools = makeFolder({code: '#!/bin/sh\nprintf "%s" "$*" > "$0.tmp" && mv "$0.tmp" "$0.log"\n'})
  chmodSync(path.join(tools, 'code'), 0o755)
  const {server, badge, panel} = await open('<p>We recieve letters.</p>', {
    env: {LAUNCH_EDITOR: path.join(tools, 'code')}
  })
  await badge.click()
  await panel.getByRole('button', {name: 'index.html:2'}).click()
  await expect.poll(() => existsSync(path.join(tools, 'code.log'))).toBe(true)
  expect(read(tools, 'code.log')).toContain(`${path.join(server.root, 'index.html')}:2:7`)
})

test('the routes refuse what is not from the overlay', async () => {
  const {root, url, origin} = await serve('Eleventy', {index: '<p>Hello</p>'})
  const send = (route, headers, body = {}, method = 'POST') =>
    new Promise((resolve, reject) => {
      const pending = request(`${url}__langspell/${route}.json`, {method, headers}, async (response) =>
        resolve({status: response.statusCode, ...JSON.parse((await response.toArray()).join(''))})
      )
      pending.on('error', reject).end(method === 'POST' ? JSON.stringify(body) : undefined)
    })
  const own = {origin, 'x-langspell-token': (await send('session', {origin})).token}
  const word = {word: 'Zorvel', lang: 'en', everywhere: false}
  const statusOf = async (...args) => (await send(...args)).status

  expect(await statusOf('session', {})).toBe(403)
  expect(await statusOf('session', {origin: 'http://rebound.example', host: 'rebound.example'})).toBe(403)
  expect(await statusOf('add', own, word, 'GET')).toBe(405)
  expect(await statusOf('add', {origin}, word)).toBe(403)
  expect(await statusOf('add', {...own, 'sec-fetch-site': 'same-site'}, word)).toBe(403)
  expect(await statusOf('add', own, {...word, lang: '../../up'})).toBe(400)
  expect(await statusOf('add', own, {...word, word: 'two\nlines'})).toBe(400)
  expect(await statusOf('add', own, {...word, word: 'x'.repeat(5000)})).toBe(413)
  expect(await statusOf('open', own, {file: 'package.json', line: 1, column: 1})).toBe(403)
  expect(await send('check', own, {pathname: '/', page: [1]})).toMatchObject({error: 'The page is not a snapshot'})
  expect(existsSync(path.join(root, '.spelling'))).toBe(false)

  expect(await statusOf('add', own, {...word, everywhere: true})).toBe(200)
  expect(readdirSync(path.join(root, '.spelling'))).toEqual(['words.dic'])
})

test('reloads the page after it edits a file in public/', async () => {
  const page = '<!doctype html><html lang="en"><p>We recieve your letters.</p>'
  const {server, tab, badge} = await open('<p>Hello.</p>', {files: {'public/a.html': page}})
  await tab.goto(`${server.url}a.html`)
  await badge.click()
  await tab.getByRole('button', {name: 'Replace with receive'}).click()
  await tab.getByText('We receive your letters.').waitFor()
  expect(read(server.root, 'public/a.html')).toContain('We receive')
})

test("shows the messages of the user's plugins", async () => {
  const lint = `() => (tree, file) => {
    const heading = tree.children.at(-1).children.at(-1).children.find(({tagName}) => tagName === 'h4')
    file.message('Too deep', heading, 'style:depth')
  }`
  const {tab, badge, panel} = await open('<h4>Old <b>notes</b></h4><p>Hello.</p>', {
    options: `{rehypePlugins: [${lint}]}`
  })
  await expect.poll(() => underlined(tab, 'plugin')).toEqual(['Old notes'])
  await badge.click()
  expect(await panel.innerText()).toMatch(/1 plugin message.*Old notes.*Too deep \(style:depth\)/s)
})
