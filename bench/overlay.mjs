// How soon the overlay has a page's findings, once the dictionaries are loaded.
import {statSync} from 'node:fs'
import path from 'node:path'
import langspell from 'langspell/vite'
import {chromium} from 'playwright-core'
import {createServer} from 'vite'
import {findChromium} from '../test/support/find-browser.mjs'
import {median} from './measure.mjs'
import {pagesIn} from './sites.mjs'

/** Visits each page twice, and times the check: from reading the DOM to showing the underlines. */
export async function measureOverlay(name, root) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    appType: 'mpa',
    server: {host: '127.0.0.1', port: 0},
    plugins: [langspell({config: false, defaultLanguage: 'en'})]
  })
  const browser = await chromium.launch({executablePath: findChromium()})
  try {
    await server.listen()
    const tab = await browser.newPage()
    await tab.addInitScript(() => {
      new PerformanceObserver((list) => {
        const [{startTime, duration}] = list.getEntriesByName('langspell')
        const [{domContentLoadedEventStart}] = performance.getEntriesByType('navigation')
        window.overlayTime ??= {check: duration, sinceParsed: startTime + duration - domContentLoadedEventStart}
      }).observe({type: 'measure'})
    })
    async function visitAll() {
      const times = []
      for (const page of pagesIn(root)) {
        await tab.goto(server.resolvedUrls.local[0] + page)
        times.push(await (await tab.waitForFunction(() => window.overlayTime)).jsonValue())
      }
      return times
    }
    const [loading, ...firstVisits] = await visitAll()
    const rows = {
      'The first page, which loads the dictionaries': [loading],
      'Each other page, first visit': firstVisits,
      'Each page, loaded again': await visitAll()
    }
    const size = median(pagesIn(root).map((name) => statSync(path.join(root, name)).size)) / 1024
    const title = `Overlay on ${name}, ${pagesIn(root).length} pages of median ${size.toFixed(0)} kB`
    console.log(`\n| ${title} | Check, median | Check, slowest | Since parsed, median |\n| --- | --: | --: | --: |`)
    for (const [row, times] of Object.entries(rows)) {
      const checks = times.map(({check}) => check)
      const figures = [median(checks), Math.max(...checks), median(times.map(({sinceParsed}) => sinceParsed))]
      console.log(`| ${row} | ${figures.map((figure) => `${figure.toFixed(0)} ms`).join(' | ')} |`)
    }
  } finally {
    await browser.close()
    await server.close()
  }
}
