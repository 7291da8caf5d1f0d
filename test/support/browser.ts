import {once} from 'node:events'
import {createServer} from 'node:net'
import {chromium, firefox} from 'playwright-core'
import {afterAll, beforeAll, onTestFinished} from 'vitest'
import {findChromium, findFirefox} from './find-browser.mjs'

/**
 * Playwright's own Firefox is a patched one. The channel makes it drive an ordinary Firefox, through WebDriver BiDi.
 * Playwright is pinned, since later versions send a command that Debian's Firefox does not know.
 */
function launch() {
  return process.env.TEST_BROWSER === 'firefox'
    ? firefox.launch({executablePath: findFirefox(), channel: 'moz-firefox'})
    : chromium.launch({executablePath: findChromium(), args: ['--disable-gpu', '--disable-quic']})
}

/** Starts one browser for a test file. Gives a function that opens a fresh profile for a test. */
export function useBrowser() {
  let browser: Awaited<ReturnType<typeof chromium.launch>>
  beforeAll(async () => {
    browser = await launch()
  })
  afterAll(() => browser?.close())
  return async (options = {}) => {
    const context = await browser.newContext(options)
    // Now and then Chromium never answers when a tab is closed as it reloads. The end of the browser closes that one.
    onTestFinished(() => void context.close().catch(() => {}))
    return context
  }
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const {port} = server.address()
  await once(server.close(), 'close')
  return port
}

/** The words that have an underline of a kind. While the page is reloading there is no answer. */
export function underlined(tab, kind = 'typo') {
  return tab
    .evaluate((name) => [...(CSS.highlights.get(name) ?? [])].map(String), `langspell-${kind}`)
    .catch(() => undefined)
}
