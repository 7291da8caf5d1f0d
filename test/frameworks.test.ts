import {existsSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'
import {freePort, underlined, useBrowser} from './support/browser.ts'
import {page, read, writeFiles} from './support/files.ts'
import {hostProject, placesOf, reportOf, withJsonReport} from './support/hosts.ts'

const newContext = useBrowser()
const plugin = `langspell(${withJsonReport({failOn: 'typo'})})`
const imported = "import langspell from 'langspell/vite'\n"
const vitePress = {
  files: {
    'docs/.vitepress/config.js': `${imported}export default {lang: 'en', vite: {plugins: [${plugin}]}}`,
    'docs/index.md': '# Post\n\nWe recieve letters.\n',
    'langspell.config.json': {}
  },
  source: 'docs/index.md',
  build: ['build', 'docs'],
  dev: ['dev', 'docs']
}
const frameworks = {
  SvelteKit: {
    files: {
      'vite.config.js': `${imported}import adapter from '@sveltejs/adapter-static'\nimport {sveltekit} from '@sveltejs/kit/vite'
        export default {plugins: [sveltekit({adapter: adapter()}), ${plugin}]}`,
      'src/app.html':
        '<!doctype html><html lang="en"><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'src/routes/+layout.js': 'export const prerender = true',
      'src/routes/+page.svelte': '<h1>Post</h1>\n\n<p>We recieve letters.</p>\n'
    },
    source: 'src/routes/+page.svelte',
    build: ['build'],
    dev: ['dev']
  },
  VitePress: vitePress,
  'VitePress 2': vitePress
}

test.each(Object.keys(frameworks))(
  '%s fails on a typo, names its line, and passes once it is mended',
  async (label) => {
    const {files, source, build} = frameworks[label]
    const {root, run} = hostProject(label, files)
    const failed = await run(build)
    expect(failed.all).toContain('recieve → receive')
    expect(failed.all).not.toContain('transformIndexHtml')
    expect([failed.status, placesOf(reportOf(root))]).toEqual([1, [`recieve ${source}:3`]])

    writeFiles(root, {[source]: read(root, source).replace('recieve', 'receive')})
    expect((await run(build)).status).toBe(0)
    expect(reportOf(root)).toMatchObject({findings: [], notices: []})
  }
)

test.each(Object.keys(frameworks))('%s shows the overlay', async (label) => {
  const {files, source, dev} = frameworks[label]
  const port = await freePort()
  const server = hostProject(label, files).start([...dev, '--host', '127.0.0.1', '--port', String(port)])
  await server.waitFor(/127\.0\.0\.1:\d+/)
  const tab = await (await newContext()).newPage()
  await tab.goto(`http://127.0.0.1:${port}/`)
  await expect.poll(() => underlined(tab), {timeout: 60_000}).toEqual(['recieve'])
  await server.waitFor(/recieve → receive/)
  expect(server.output.all).toContain(`${source}:3:`)
})

const site = {
  'index.html': page('<script type="module" src="/main.js"></script>\n<p>We recieve letters.</p>'),
  'main.js': 'console.log(1)'
}

test.each([
  ['Vite 8', `{plugins: [${plugin}], build: {rollupOptions: {output: [{dir: 'dist/a'}, {dir: 'dist/b'}]}}}`, 2],
  ['Vite 7', `{plugins: [${plugin}], build: {rollupOptions: {output: [{dir: 'dist/a'}, {dir: 'dist/b'}]}}}`, 2],
  [
    'Vite 8 for old browsers',
    `{plugins: [(await import('@vitejs/plugin-legacy')).default({polyfills: false}), ${plugin}]}`,
    1
  ]
])('%s checks a build with two outputs, once', async (label, config, pages) => {
  const {root, run} = hostProject(label, {...site, 'vite.config.js': `${imported}export default ${config}`})
  const {status, all} = await run(['build'])
  expect(all.match(/Spelling report/g)).toHaveLength(1)
  expect([status, placesOf(reportOf(root)), reportOf(root).summary.pages]).toEqual([1, ['recieve index.html:3'], pages])
})

test("with another root, the project's lists apply and its cache stays out of the sources", async () => {
  const {root, run} = hostProject('Vite 8', {
    'src/index.html': page('<p>We recieve letters.</p>'),
    '.spelling/en.dic': 'recieve\n',
    'vite.config.js': `${imported}export default {root: 'src', build: {outDir: '../dist'}, plugins: [langspell({failOn: 'any'})]}`
  })
  expect((await run(['build'])).status).toBe(0)
  expect(
    ['node_modules/.cache/langspell', 'src/node_modules'].map((name) => existsSync(path.join(root, name)))
  ).toEqual([true, false])
})

test.each([
  ['typo', 1],
  ['never', 0]
])('a build whose pages come later says what to add, at failOn %s', async (failOn, status) => {
  const {run} = hostProject('Vite 8', {
    'main.js': 'console.log(1)',
    'vite.config.js': `${imported}export default {build: {rollupOptions: {input: 'main.js'}}, plugins: [langspell({failOn: '${failOn}'})]}`
  })
  expect(await run(['build'])).toMatchObject({status, all: expect.stringMatching(/unchecked-pages.*&& langspell/)})
})
