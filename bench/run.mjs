// Usage: npm run bench [-- --rounds N] [--site DIR] [--app DIR] [--rfcs CLONE] [starlight vitepress eleventy small-site multilingual astro vite app site large small translated languages scale grammar overlay]

import {appendFileSync, cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync} from 'node:fs'
import {availableParallelism, cpus, tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {parseArgs} from 'node:util'
import {measureApp} from './app.mjs'
import {measureBuild} from './builds.mjs'
import {compare, measure} from './measure.mjs'
import {cspellConfigOf, pagesIn, site, translations} from './sites.mjs'
import {measureTheme} from './themes.mjs'

const {values, positionals} = parseArgs({
  options: {
    rounds: {type: 'string', default: '5'},
    site: {type: 'string'},
    app: {type: 'string'},
    rfcs: {type: 'string'}
  },
  allowPositionals: true
})
const rounds = Number(values.rounds)
const here = (file) => fileURLToPath(new URL(file, import.meta.url))
const work = mkdtempSync(path.join(tmpdir(), 'langspell-bench-'))

function copyPages(from, to, names = pagesIn(from)) {
  for (const name of names) cpSync(path.join(from, name), path.join(work, to, name))
  return names.length
}

const forget = (name) => rmSync(path.join(work, name), {recursive: true, force: true})

/** The command looks for sources in the whole project, so another site must not be left in it. */
function emptyProject() {
  for (const name of readdirSync(work)) forget(name)
  writeFileSync(path.join(work, 'package.json'), '{}')
}

const langspell = (...args) => measure([here('../packages/core/bin.js'), ...args], work)
const cspell = (folder, ...args) =>
  measure([here('node_modules/cspell/bin.mjs'), '--no-progress', ...args, `${folder}/**/*.html`], work)

/** The flags that give cspell a language's dictionary. */
function cspellFlagsFor(lang) {
  const config = {language: lang, import: [cspellConfigOf(lang)]}
  writeFileSync(path.join(work, `for-${lang}.json`), JSON.stringify(config))
  return ['--config', `for-${lang}.json`]
}

function cold(...args) {
  forget('node_modules')
  return langspell(...args)
}

function after(file, text, folder) {
  appendFileSync(path.join(work, file), text)
  return langspell(folder)
}

const python = () => site('python')
const tutorial = () => pagesIn(python()).filter((name) => name.startsWith(`tutorial${path.sep}`))

const parts = {
  starlight: () => measureTheme('Starlight', rounds, values.rfcs),
  vitepress: () => measureTheme('VitePress', rounds, values.rfcs),
  eleventy: () => measureBuild('Eleventy', rounds, values.rfcs),
  'small-site': () => measureBuild('Eleventy, a small site', rounds, values.rfcs),
  multilingual: () => measureBuild('Eleventy, four languages', rounds),
  astro: () => measureBuild('Astro', rounds, values.rfcs),
  vite: () => measureBuild('Vite', rounds, values.rfcs),
  app: () => values.app && measureApp(path.resolve(values.app), rounds),
  large() {
    const cases = {
      'cspell 9.8.0': () => cspell('python'),
      'langspell, cold': () => cold('python'),
      'langspell, cold, as JSON': () => cold('python', '--format', 'json'),
      'langspell, unchanged': () => langspell('python'),
      'langspell, one page changed': () =>
        after('python/library/json.html', `<p>One more sentnce, number ${Date.now()}.</p>`, 'python'),
      'langspell, a word added': () => {
        cpSync(here('../examples/vite/.spelling'), path.join(work, '.spelling'), {recursive: true})
        const result = after('.spelling/words.dic', 'asyncio\n', 'python')
        forget('.spelling')
        return result
      }
    }
    compare(`Python's manual, ${copyPages(python(), 'python')} pages`, cases, rounds)
  },
  small() {
    const cases = {
      'cspell 9.8.0': () => cspell('ten'),
      'rehype-retext with retext-spell': () => measure([here('retext.mjs'), 'ten'], work),
      'langspell, cold': () => cold('ten')
    }
    compare(`Python's tutorial, ${copyPages(python(), 'ten', tutorial().slice(0, 10))} pages`, cases, rounds * 2 + 1)
  },
  languages() {
    const cases = {
      'cspell 9.8.0, English only': () => cspell('apache'),
      'langspell, cold, four languages': () => cold('apache'),
      'langspell, unchanged': () => langspell('apache')
    }
    compare(`Apache's manual, ${copyPages(site('apache'), 'apache')} pages`, cases, rounds)
  },
  translated() {
    for (const [name, title, folderOf] of [
      ['handbook', "Debian Administrator's Handbook", (lang) => `${lang}-${lang.toUpperCase()}`],
      ['install-guide', "Debian's installation guide", (lang) => lang]
    ]) {
      for (const lang of translations) {
        const folder = `${name}-${lang}`
        emptyProject()
        const cases = {
          [`cspell 9.8.0, ${lang}`]: () => cspell(folder, ...cspellFlagsFor(lang)),
          'langspell, cold': () => cold(folder, '--default-language', lang),
          'langspell, cold, as JSON': () => cold(folder, '--default-language', lang, '--format', 'json')
        }
        compare(`${title}, ${lang}, ${copyPages(path.join(site(name), folderOf(lang)), folder)} pages`, cases, rounds)
      }
    }
  },
  site() {
    if (!values.site) return
    const cases = {
      'cspell 9.8.0, English only': () => cspell('site'),
      'langspell, cold': () => cold('site'),
      'langspell, unchanged': () => langspell('site')
    }
    compare(`${path.basename(values.site)}, ${copyPages(values.site, 'site')} pages`, cases, rounds)
  },
  scale() {
    const pages = copyPages(python(), 'copies/0')
    for (let copy = 1; copy < 10; copy++) copyPages(python(), `copies/${copy}`)
    const cases = {[`${pages} pages`]: () => cold('copies/0'), [`${pages * 10} pages`]: () => cold('copies')}
    compare('Ten times the pages and findings', cases, 1)
    langspell('copies/0', '--save-unknown')
    compare('Ten times the pages, every word listed', cases, 1)
    forget('.spelling')
  },
  async grammar() {
    const {measureGrammar} = await import('./grammar.mjs')
    const sites = ['en', 'de'].map((lang) => {
      const pages = copyPages(path.join(site('install-guide'), lang), `guide-${lang}`)
      return [`Debian's installation guide, ${lang}, ${pages} pages`, `guide-${lang}`, '--default-language', lang]
    })
    await measureGrammar(sites, work, rounds)
  },
  async overlay() {
    await import('../scripts/ensure-browser.mjs')
    const {measureOverlay} = await import('./overlay.mjs')
    copyPages(path.join(site('install-guide'), 'en'), 'guide')
    await measureOverlay("Debian's installation guide", path.join(work, 'guide'))
    copyPages(python(), 'tutorial', tutorial())
    await measureOverlay("Python's tutorial", path.join(work, 'tutorial'))
  }
}

try {
  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`)
  for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
    emptyProject()
    await parts[name]()
  }
} finally {
  rmSync(work, {recursive: true})
}
