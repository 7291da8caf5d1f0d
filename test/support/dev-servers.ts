import {freePort} from './browser.ts'
import {page} from './files.ts'
import {hostProject} from './hosts.ts'

const astro = {
  config: (options, more) => ({
    'astro.config.mjs': `import langspell from 'langspell/astro'\nexport default {base: '/docs', integrations: [langspell(${options})], ${more}}`
  }),
  fileOf: (name) => `src/pages/${name}.astro`,
  args: (port) => ['dev', '--host', '127.0.0.1', '--port', port],
  ready: /127\.0\.0\.1:\d+/
}
const vite = {
  config: (options, more) => ({
    'vite.config.js': `import langspell from 'langspell/vite'\nexport default {base: '/docs/', plugins: [langspell(${options})], ${more}}`
  }),
  fileOf: (name) => `${name}.html`,
  args: (port) => ['--host', '127.0.0.1', '--port', port],
  ready: /127\.0\.0\.1:\d+/
}
const eleventy = {
  config: (options) => ({
    'eleventy.config.js': `import langspell from 'langspell/eleventy'\nexport default (config) => {\nconfig.addPlugin(langspell, ${options})\nreturn {pathPrefix: '/docs/'}}`
  }),
  fileOf: (name) => `${name}.njk`,
  args: (port) => ['--serve', '--port', port],
  ready: /Watching.*Server at|Server at.*Watching/s
}

/** Starts a host's real dev server under the base `/docs/`. `bodies` maps `index` or `other/index` to a page's body. */
export async function serve(label, bodies, {options = '{}', more = '', files = {}, env = {}} = {}) {
  const {config, fileOf, args, ready} = {Astro: astro, Vite: vite, Eleventy: eleventy}[label.split(' ')[0]]
  const pages = Object.fromEntries(Object.entries(bodies).map(([name, body]) => [fileOf(name), page(body)]))
  const {root, start} = hostProject(label, {...config(options, more), ...pages, ...files})
  const port = await freePort()
  const startServer = async () => {
    const started = start(args(String(port)), env)
    await started.waitFor(ready)
    return started
  }
  const server = await startServer()
  return {
    ...server,
    startAgain: startServer,
    config,
    root,
    fileOf,
    origin: `http://127.0.0.1:${port}`,
    url: `http://127.0.0.1:${port}/docs/`
  }
}
