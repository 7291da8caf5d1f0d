// What a default build really runs, told by V8's own count of calls on every thread.
import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {makeFolder, page} from './support/files.ts'
import {hostProject} from './support/hosts.ts'

const names = ['index', 'about', 'contact']
const pages = (fileOf) =>
  Object.fromEntries(names.map((name) => [fileOf(name), page(`<p>We recieve the ${name} page.</p>`)]))

const builds = {
  'Vite 8': {
    args: ['build'],
    'vite.config.js': `import langspell from 'langspell/vite'
      export default {plugins: [langspell()], build: {rollupOptions: {input: ${JSON.stringify(names.map((name) => `${name}.html`))}}}}`,
    ...pages((name) => `${name}.html`)
  },
  'Astro 5': {
    args: ['build'],
    'astro.config.mjs': "import langspell from 'langspell/astro'\nexport default {integrations: [langspell()]}",
    ...pages((name) => `src/pages/${name}.astro`)
  },
  Eleventy: {
    args: [],
    'eleventy.config.js':
      "import langspell from 'langspell/eleventy'\nexport default (config) => { config.addPlugin(langspell) }",
    ...pages((name) => `${name}.njk`)
  }
}

/** Each function that ran in some files, with its number of calls. */
function functionsIn(folder, files) {
  return readdirSync(folder)
    .flatMap((name) => JSON.parse(readFileSync(path.join(folder, name), 'utf8')).result)
    .filter(({url}) => url.startsWith('file:') && files.test(url))
    .flatMap(({functions}) => functions.map(({functionName, ranges: [{count}]}) => ({name: functionName, count})))
}

const total = (functions) => functions.reduce((sum, {count}) => sum + count, 0)

test.each(Object.entries(builds))(
  'a default %s build takes each page through rehype-parse, our plugins and nspell',
  async (host, {args, ...files}) => {
    const coverage = makeFolder()
    const {status, all} = await hostProject(host, files).run(args, {NODE_V8_COVERAGE: coverage})
    expect([status, all]).toEqual([0, expect.stringContaining('3 times on 3 pages')])

    const ours = functionsIn(coverage, /\/core\/dist\//)
    const runs = names.length
    expect(total(functionsIn(coverage, /\/rehype-parse\/lib\//).filter(({name}) => name === 'parser'))).toBe(runs)
    for (const transformer of ['setLanguages', 'observePage'])
      expect(total(ours.filter(({name}) => name === transformer)), transformer).toBe(runs)
    expect(total(ours.filter(({name}) => name === 'addMessage'))).toBe(names.length)
    expect(
      total(functionsIn(coverage, /\/nspell\/lib\/correct\.js$/).filter(({name}) => name === 'correct'))
    ).toBeGreaterThan(0)
    expect(total(ours.filter(({name}) => name === 'hunspellEngine'))).toBe(0)
  }
)
