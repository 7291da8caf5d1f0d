// How soon the overlay has a page's findings, once the dictionaries are loaded.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import langspell from 'langspell/vite'
import {chromium} from 'playwright-core'
import {createServer} from 'vite'
import {findChromium} from '../test/support/find-chromium.mjs'
import {median} from './measure.mjs'
import {pagesIn} from './sites.mjs'

/** Visits each page for the first time, and times the span from the client's start to its underlines. */
export async function measureOverlay(root) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    server: {host: '127.0.0.1', port: 0},
    plugins: [langspell({config: false})]
  })
  const browser = await chromium.launch({executablePath: findChromium()})
  try {
    await server.listen()
    const tab = await browser.newPage()
    await tab.route(/\.(?:css|png|svg)$|_static/, (route) => route.abort())
    await tab.addInitScript(() => {
      const {observe} = MutationObserver.prototype
      MutationObserver.prototype.observe = function (...args) {
        window.clientStart ??= performance.now()
        return observe.apply(this, args)
      }
      addEventListener('langspell:state', () => {
        window.overlayTime ??= performance.now() - window.clientStart
      })
    })
    const results = []
    for (const name of pagesIn(root)) {
      await tab.goto(server.resolvedUrls.local[0] + name)
      const milliseconds = await (await tab.waitForFunction(() => window.overlayTime)).jsonValue()
      results.push({milliseconds, kilobytes: readFileSync(path.join(root, name)).length / 1024})
    }
    const [first, ...rest] = results
    const times = rest.map(({milliseconds}) => milliseconds)
    const size = median(rest.map(({kilobytes}) => kilobytes)).toFixed(0)
    console.log(
      `\nOverlay, ${rest.length} pages of median ${size} kB: median ${median(times).toFixed(0)} ms, slowest ${Math.max(...times).toFixed(0)} ms.`
    )
    console.log(`The first page, which loads the dictionaries: ${first.milliseconds.toFixed(0)} ms.`)
  } finally {
    await browser.close()
    await server.close()
  }
}
