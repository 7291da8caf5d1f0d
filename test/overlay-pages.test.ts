// The overlay on pages that have dialogs, timers, key handlers and small screens.
import {expect, test} from 'vitest'
import {underlined, useBrowser} from './support/browser.ts'
import {read, writeFiles} from './support/files.ts'
import {hasFocus, openOverlay} from './support/open-overlay.ts'
import {langspellJson} from './support/processes.ts'

const openProfile = useBrowser()
const open = (body, settings) => openOverlay(openProfile, body, settings)

test('the panel can be used over a modal dialog, and leaves the dialog open', async () => {
  const style = 'transform: scale(0.9); overflow: hidden'
  const {server, tab, badge, panel, button} = await open(
    `<dialog id="top" style="${style}"><p>We recieve Zorvel.</p></dialog><dialog id="below"><p>Hello.</p></dialog>`
  )
  await badge.waitFor()
  await tab.evaluate(() => {
    document.querySelector('#below').showModal()
    document.querySelector('#top').showModal()
    document.querySelector('#top').onclick = ({currentTarget}) => currentTarget.close()
  })
  await badge.click()
  await button('Add to all: Zorvel').click()
  await button('Undo').waitFor()
  expect(read(server.root, '.spelling/words.dic')).toBe('Zorvel\n')
  await tab.keyboard.press('Escape')
  await panel.waitFor({state: 'hidden'})
  expect(await tab.locator('#top').evaluate((dialog) => dialog.open)).toBe(true)

  await tab.evaluate(() => {
    document.querySelector('#below').close()
    document.querySelector('#top').remove()
  })
  await badge.click()
  await panel.waitFor()
})

test('an entry keeps its buttons and their focus while its sentence changes', async () => {
  const {tab, badge, panel, button} = await open('<p>We recieve Zorvel in <span id="left">9</span> seconds.</p>')
  await badge.click()
  await button('Replace with receive').focus()
  const before = await button('Replace with receive').elementHandle()
  for (const left of ['8', '7']) {
    await tab.locator('#left').evaluate((span, text) => span.replaceChildren(text), left)
    await expect.poll(() => panel.innerText()).toContain(`in ${left} seconds`)
  }
  await tab.evaluate(() => document.body.insertAdjacentHTML('afterbegin', '<p>It is definately so.</p>'))
  await button('definately').waitFor()
  expect(await before.evaluate((node) => node.matches(':focus'))).toBe(true)
})

test('a near miss stays underlined after a build, and the fold can be opened when it is all that there is', async () => {
  const body = '<p>One thng is here. Another thng is there. We like this thng. Zorvel met Zorvel and Zorvel.</p>'
  const {server, tab, badge, panel} = await open(body)
  await expect.poll(() => underlined(tab, 'unknown')).toEqual(['thng', 'thng', 'thng'])
  await langspellJson(server.root, ['index.html'])
  await tab.reload()
  await expect.poll(() => underlined(tab, 'unknown')).toEqual(['thng', 'thng', 'thng'])

  writeFiles(server.root, {'.spelling/en.dic': 'thng'})
  await expect.poll(() => underlined(tab, 'unknown')).toEqual([])
  await badge.click()
  await panel.getByText('Not underlined: 1 unknown word').click()
  await panel.getByRole('button', {name: 'Add to all: Zorvel'}).waitFor()
})

test('on a phone, a pressed word is shown, and a long suggestion stays on one line', async () => {
  const gap = '<div style="height: 200vh"></div>'
  const {tab, badge, button} = await open(
    `<meta name="viewport" content="width=device-width"><p>Our internationalizaton is definately a seperate task.</p>
    ${gap}<details><summary>More</summary><details><p>We <b id="word">recieve</b> it.</p></details></details>${gap}`,
    {viewport: {width: 320, height: 568}}
  )
  await badge.click()
  const {height, x, width} = await button('Replace with internationalization').boundingBox()
  expect(height).toBeLessThan(30)
  expect(x + width).toBeLessThan(320 - 16)

  await button('recieve').click()
  const isOnTop = await tab.locator('#word').evaluate((word) => {
    const {left, top} = word.getBoundingClientRect()
    return document.elementFromPoint(left + 5, top + 5) === word
  })
  expect(isOnTop).toBe(true)
})

test('a long list is shown a part at a time', async () => {
  const letters = [...'bdfgklmnprstvxz']
  const names = letters.flatMap((first) => letters.map((second) => `Zuq${first}oq${second}ix`))
  const {badge, panel, button} = await open(names.map((name) => `<p>We met our friend ${name} today.</p>`).join(''))
  await badge.click()
  await button('Show 25 more').click()
  expect(await panel.getByRole('listitem').count()).toBe(225)
  expect(await hasFocus(button(names[200]))).toBe(true)
})

test('goes by the level of each rule, names the rule, and keeps a stand-in apart from what was not checked', async () => {
  const {tab, badge, panel} = await open('<p lang="de-CH">Die Lieferrung kommt von Zorvel.</p>', {
    options: "{rules: {typo: 'warn', 'unknown-word': 'error'}}"
  })
  await expect.poll(() => underlined(tab)).toEqual(['Zorvel'])
  expect(await underlined(tab, 'warning')).toEqual(['Lieferrung'])
  await badge.click()
  expect(await panel.innerText()).toMatch(/Zorvel.*unknown-word.*Lieferrung.*typo\/misspelling.*Notes.*de-CH/s)
  expect(await panel.innerText()).not.toContain('Not checked')
})

test.each([
  ['words.js', (word) => `export default {${word}: 'use'}`],
  ['words.ts', (word) => `export default {${word}: 'use'} as object`],
  ['words.json', (word) => ({[word]: 'use'})]
])('follows %s, which the config imports through another file', async (name, contentWith) => {
  const {server, tab} = await open('<p>We utilize and leverage it.</p>', {
    files: {
      'langspell.config.js': "import forbid from './house/style.js'\nexport default {forbid}",
      'house/style.js': `import words from './${name}'\nexport default words`,
      [`house/${name}`]: contentWith('utilize')
    }
  })
  await expect.poll(() => underlined(tab)).toEqual(['utilize'])
  writeFiles(server.root, {[`house/${name}`]: contentWith('leverage')})
  await expect.poll(() => underlined(tab)).toEqual(['leverage'])
})

test('Eleventy: the fault in an inline option clears when it is mended', async () => {
  const {server, tab, button} = await open('<p>We recieve it.</p>', {host: 'Eleventy', options: '{forbidd: {}}'})
  await button('Spelling: Could not check this page').waitFor()
  writeFiles(server.root, server.config('{}'))
  await button('Spelling: 1 typo').waitFor()
  expect(await underlined(tab)).toEqual(['recieve'])
})
