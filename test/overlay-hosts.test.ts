import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {underlined, useBrowser} from './support/browser.ts'
import {serve} from './support/dev-servers.ts'
import {contentsOf, page, read, writeFiles} from './support/files.ts'
import {langspellJson} from './support/processes.ts'

const openProfile = useBrowser()

function openPanel(tab, label) {
  // Astro's toolbar slides away until the pointer is near, so its button is pressed without one.
  return label.startsWith('Astro')
    ? tab.locator('astro-dev-toolbar button[data-app-id="langspell"]').dispatchEvent('click')
    : tab.getByRole('button', {name: /^Spelling/}).click()
}

describe.each(['Vite 6', 'Vite 8', 'Eleventy', 'Astro 5', 'Astro 7'])('%s', (label) => {
  test('underlines, follows an edit, adds a word for every tab, and refuses a foreign origin', async () => {
    const server = await serve(label, {
      index: '<p>We recieve letters from Zorvel.</p>',
      'other/index': '<p>A seperate note from Zorvel.</p>'
    })
    const profile = await openProfile()
    const [tab, other] = [await profile.newPage(), await profile.newPage()]
    await tab.goto(server.url)
    await other.goto(`${server.url}other/`)
    await expect.poll(() => underlined(tab)).toEqual(['recieve'])
    await expect.poll(() => underlined(other)).toEqual(['seperate'])
    expect(await tab.locator('body > p').first().innerHTML()).toBe('We recieve letters from Zorvel.')
    await server.waitFor(/index\.\w+:2:7 {2}recieve → receive {2}\(typo, en\)/)

    if (label.startsWith('Astro'))
      await tab.locator('button[data-app-id="langspell"] .notification[data-active]').waitFor({state: 'attached'})
    await openPanel(tab, label)
    await tab
      .getByRole('button', {name: `${server.fileOf('index')}:2`})
      .first()
      .waitFor()
    await tab.getByRole('button', {name: 'Add to English: Zorvel'}).click()
    await expect.poll(() => underlined(tab, 'unknown')).toEqual([])
    await expect.poll(() => underlined(other, 'unknown')).toEqual([])
    expect(read(server.root, '.spelling/en.dic')).toBe('Zorvel\n')

    writeFiles(server.root, {[server.fileOf('index')]: page('<p>We receive letters, definately.</p>')})
    await expect.poll(() => underlined(tab)).toEqual(['definately'])
    await tab.locator('langspell-overlay').waitFor({state: 'attached'})
    writeFiles(server.root, {[server.fileOf('index')]: page('<p>We receive letters.</p>')})
    await expect.poll(() => underlined(tab)).toEqual([])

    const post = (route, headers, body = '{}') =>
      fetch(`${server.url}__langspell/${route}.json`, {method: 'POST', headers, body})
    const {token} = await (await post('session', {origin: server.origin})).json()
    const foreign = await post(
      'add',
      {origin: 'http://localhost:1', 'x-langspell-token': token},
      '{"word":"Quorvet","lang":"en","everywhere":false}'
    )
    expect(foreign.status).toBe(403)
    expect(read(server.root, '.spelling/en.dic')).toBe('Zorvel\n')
    if (label === 'Eleventy')
      expect(JSON.stringify(contentsOf(path.join(server.root, '_site')))).not.toContain('langspell')
  })
})

test.each(['Vite 8', 'Eleventy', 'Astro 5'])('%s: `overlay: false` adds nothing to the page', async (label) => {
  const server = await serve(
    label,
    {index: '<p>We recieve letters.</p>'},
    {files: {'langspell.config.json': {overlay: false}}}
  )
  const tab = await (await openProfile()).newPage()
  const requests = []
  tab.on('request', (request) => requests.push(request.url()))
  await tab.goto(server.url)
  expect(await tab.content()).toContain('recieve')
  expect([await tab.content(), ...requests].join()).not.toContain('__langspell')
})

test.each(['Vite 8', 'Astro 5'])('%s: a page in public/ gets the overlay too', async (label) => {
  const server = await serve(
    label,
    {index: '<p>Hello</p>'},
    {files: {'public/legal.html': page('<p>We recieve letters.</p>')}}
  )
  const tab = await (await openProfile()).newPage()
  await tab.goto(`${server.url}legal.html`)
  await expect.poll(() => underlined(tab)).toEqual(['recieve'])
})

test('Astro: shows the badge when the toolbar is off, and follows client-side navigation', async () => {
  const withRouter = (body) =>
    `---\nimport {ClientRouter} from 'astro:transitions'\n---\n<html lang="en"><head><ClientRouter /></head><body>${body}</body></html>`
  const files = {
    'src/pages/index.astro': withRouter('<p>We recieve <a href="/docs/next/">more</a></p>'),
    'src/pages/next.astro': withRouter('<p>A seperate page</p>')
  }
  const server = await serve('Astro 5', {}, {files, more: 'devToolbar: {enabled: false}'})
  const tab = await (await openProfile()).newPage()
  await tab.goto(server.url)
  await expect.poll(() => underlined(tab)).toEqual(['recieve'])
  await tab.getByRole('link').click()
  await expect.poll(() => underlined(tab)).toEqual(['seperate'])
  await tab.getByRole('button', {name: 'Spelling: 1 typo'}).waitFor()
})

test.each(['Vite 8', 'Eleventy', 'Astro 5'])('%s: a suggestion edits the source, and can be undone', async (label) => {
  const body = '<p>We recieve letters.</p>\n<select><option>A seperate room</option></select>'
  const server = await serve(label, {index: body})
  const source = server.fileOf('index')
  const tab = await (await openProfile()).newPage()
  await tab.goto(server.url)
  await expect.poll(() => underlined(tab)).toEqual(['recieve', 'seperate'])
  await openPanel(tab, label)

  await tab.getByRole('button', {name: 'Replace with separate'}).click()
  await tab.getByText('Left as it is: it is also the value that its form sends.').waitFor()
  await tab.getByRole('button', {name: 'Open in editor'}).waitFor()
  expect(read(server.root, source)).toBe(page(body))

  await tab.getByRole('button', {name: 'Replace with receive'}).click()
  await expect.poll(() => underlined(tab)).toEqual(['seperate'])
  expect(read(server.root, source)).toBe(page(body.replace('recieve', 'receive')))

  await tab.getByRole('button', {name: 'Undo'}).click()
  await expect.poll(() => read(server.root, source)).toBe(page(body))
  await expect.poll(() => underlined(tab)).toEqual(['recieve', 'seperate'])
})

test("the overlay goes by the last build's evidence, reads shadow roots and comments, and edits only what it reported", async () => {
  const shadow = '<div><template shadowrootmode="open"><p>A seperate part</p></template></div>'
  const server = await serve(
    'Vite 8',
    {index: `<p>We walk in the gardne.</p>${shadow}<!-- langspell:disable --><p>Not definately.</p>`},
    {
      more: "server: {headers: {'X-Own': 'kept'}}",
      files: {'public/other.html': page('<p>Call <code>gardne</code> now.</p>')}
    }
  )
  const tab = await (await openProfile()).newPage()
  await tab.goto(server.url)
  await expect.poll(() => underlined(tab)).toEqual(['gardne', 'seperate'])

  // Over the whole site, the word is a name from the code samples that is used in many sentences.
  const uses = ['first', 'then', 'later', 'never', 'often', 'always'].map(
    (word) => `<p>It ${word} <i>gardne</i> ${word} <code>gardne</code></p>`
  )
  writeFiles(server.root, {'built/a.html': page(uses.join(''))})
  expect((await langspellJson(server.root, ['built'])).findings[0].rule).toBe('unknown-word')
  await expect.poll(() => underlined(tab)).toEqual(['seperate'])
  // A word that the site uses often is not underlined at all.
  expect(await underlined(tab, 'unknown')).toEqual([])

  const answers = await tab.evaluate(async () => {
    const post = (name, body, token = '') =>
      fetch(`/docs/__langspell/${name}.json`, {
        method: 'POST',
        body: JSON.stringify(body),
        headers: {'x-langspell-token': token}
      })
    const {token} = await (await post('session', {})).json()
    const request = {id: 'made up', suggestion: 0}
    return [
      (await post('replace', request)).status,
      (await post('replace', {...request, file: 'index.html'}, token)).status,
      await (await post('replace', request, token)).json()
    ]
  })
  expect(answers).toEqual([403, 400, {refusal: 'this server did not report that finding'}])
  expect((await tab.goto(`${server.url}other.html`)).headers()['x-own']).toBe('kept')
})
