// Edits from the overlay, and taking them back.
import {expect, test} from 'vitest'
import {underlined, useBrowser} from './support/browser.ts'
import {page, read, writeFiles} from './support/files.ts'
import {hasFocus, openOverlay} from './support/open-overlay.ts'

const openProfile = useBrowser()
const open = (body, settings) => openOverlay(openProfile, body, settings)

test('a double click makes one edit, which Undo takes back', async () => {
  const body = '<p>We recieve a seperate note from Zorvel and Vexatron.</p>'
  const {server, tab, badge, panel, button} = await open(body)
  await badge.click()
  await button('Add to all: Zorvel').dblclick()
  await expect.poll(() => underlined(tab, 'unknown')).toEqual(['Vexatron'])
  await button('Undo').dblclick()
  await expect.poll(() => underlined(tab, 'unknown')).toEqual(['Zorvel', 'Vexatron'])
  expect(read(server.root, '.spelling/words.dic')).toBe('')
  await button('Undo').waitFor({state: 'hidden'})

  await button('Replace with receive').dblclick()
  await expect.poll(() => underlined(tab)).toEqual(['seperate'])
  expect(read(server.root, 'index.html')).toBe(page(body.replace('recieve', 'receive')))
  expect(await panel.innerText()).not.toContain('Left as it is')
  await button('Undo').click()
  await expect.poll(() => read(server.root, 'index.html')).toBe(page(body))
})

test('each edit can be undone in turn, and Undo is offered only while it can work', async () => {
  const body = '<p>We recieve a seperate note.</p>'
  const {server, tab, badge, panel, button} = await open(body)
  await badge.click()
  await button('Replace with receive').click()
  await expect.poll(() => underlined(tab)).toEqual(['seperate'])
  await button('Replace with separate').click()
  await expect.poll(() => underlined(tab)).toEqual([])
  await button('Close').click()
  await badge.click()

  await button('Undo').click()
  await expect.poll(() => underlined(tab)).toEqual(['seperate'])
  await expect.poll(() => panel.innerText()).toContain('Replaced recieve with receive')
  await button('Undo').click()
  await expect.poll(() => underlined(tab)).toEqual(['recieve', 'seperate'])
  expect(read(server.root, 'index.html')).toBe(page(body))

  await button('Add to all: recieve').click()
  await button('Undo').waitFor()
  writeFiles(server.root, {'.spelling/words.dic': ''})
  await button('Undo').waitFor({state: 'hidden'})
})

test('says that the server is gone, and after a restart offers no Undo', async () => {
  const {server, badge, panel, button} = await open('<p>We recieve Zorvel.</p>', {host: 'Eleventy'})
  await badge.click()
  await button('Add to all: Zorvel').click()
  await button('Undo').waitFor()
  server.child.kill('SIGKILL')
  await panel.getByText('The dev server does not answer').waitFor()
  await server.startAgain()
  await button('Spelling: 1 typo').waitFor()
  expect(await button('Undo').count()).toBe(0)
})

test.each(['Vite 8', 'Eleventy', 'Astro 5'])('%s: by keyboard, focus and keys stay in the panel', async (host) => {
  const script = "addEventListener('keydown', (event) => event.key === ' ' && event.preventDefault())"
  const {tab, badge, panel, button} = await open(
    `<p>We recieve a seperate note from Zorvel.</p><script is:inline>${script}</script>`,
    {host}
  )
  const isInPanel = () => panel.evaluate((node) => node.contains(node.getRootNode().activeElement)).catch(() => false)
  const opener = host === 'Astro 5' ? tab.locator('astro-dev-toolbar button[data-app-id="langspell"]') : badge
  await expect.poll(() => underlined(tab)).toEqual(['recieve', 'seperate'])
  await opener.press('Enter')
  await button('Add to all: Zorvel').press('Space')
  await button('Add to all: Zorvel').waitFor({state: 'hidden'})
  expect(await isInPanel()).toBe(true)

  await button('Replace with receive').press('Space')
  await expect.poll(() => underlined(tab)).toEqual(['seperate'])
  await expect.poll(isInPanel).toBe(true)
  await expect.poll(() => panel.innerText()).toMatch(/Replaced recieve.*Undo/s)
  await button('Undo').press('Space')
  await expect.poll(() => underlined(tab)).toEqual(['recieve', 'seperate'])
  await expect.poll(isInPanel).toBe(true)

  await opener.waitFor({state: 'attached'})
  await tab.keyboard.press('Escape')
  await panel.waitFor({state: 'hidden'})
  await expect.poll(() => hasFocus(opener)).toBe(true)
})
