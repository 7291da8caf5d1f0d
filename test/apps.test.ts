import {expect, test} from 'vitest'
import {makeFolder, read} from './support/files.ts'
import {hostProject, placesOf, reportOf, withJsonReport} from './support/hosts.ts'
import {bin, langspell, langspellJson, linkPackages, run} from './support/processes.ts'

const shell = (entry) =>
  `<!doctype html><html lang="en"><title>Bakery</title><div id="app"></div><script type="module" src="/src/${entry}"></script>`
const locales = {
  'public/locales/de/app.json': '{\n"next": "Die nächste Lieferrung"}',
  'public/locales/en/app.json': {next: 'The next delivery'}
}

// Vue's compiler treats comments in another way when it runs in a build.
const comments =
  '<p>Rye <!-- a mispelled note --> bread</p><!-- langspell:disable --><p>definately</p><!-- langspell:enable -->'

const apps = {
  React: {
    plugin: ['', ''],
    files: {
      'index.html': shell('main.jsx'),
      'src/main.jsx':
        "import {createRoot} from 'react-dom/client'\nimport App from './App.jsx'\ncreateRoot(app).render(<App />)",
      'src/App.jsx': `export default ({ok}) => <p className="btn-prmry">\nWe recieve {ok === 'qwzx' ? 'a seperate box' : t('qwzx')}</p>`,
      'src/Unused.jsx': 'export default () => <p>It is definately unused.</p>'
    },
    source: 'src/App.jsx'
  },
  Vue: {
    plugin: ["import vue from '@vitejs/plugin-vue'", 'vue(), '],
    files: {
      'index.html': shell('main.js'),
      'src/main.js': "import {createApp} from 'vue'\nimport App from './App.vue'\ncreateApp(App).mount('#app')",
      'src/App.vue': `<template><p class="btn-prmry" v-if="a > 1">\nWe recieve {{ ok === 'qwzx' ? 'a seperate box' : $t('qwzx') }}</p>${comments}</template>`,
      'src/Unused.vue': '<template><p>It is definately unused.</p></template>'
    },
    source: 'src/App.vue'
  },
  Svelte: {
    plugin: ["import {svelte} from '@sveltejs/vite-plugin-svelte'", 'svelte(), '],
    files: {
      'index.html': shell('main.js'),
      'src/main.js': "import {mount} from 'svelte'\nimport App from './App.svelte'\nmount(App, {target: app})",
      'src/App.svelte': `<script>let {ok, t} = $props()</script><p class="btn-prmry">\nWe recieve {ok === 'qwzx' ? 'a seperate box' : t('qwzx')}</p>${comments}`,
      'src/Unused.svelte': '<p>It is definately unused.</p>'
    },
    source: 'src/App.svelte'
  }
}

function project(name, options = {}) {
  const {plugin, files} = apps[name]
  const config = `import langspell from 'langspell/vite'\n${plugin[0]}\nexport default {plugins: [${plugin[1]}langspell(${withJsonReport(options)})]}`
  return hostProject(name, {...files, ...locales, 'vite.config.js': config})
}

test.each(Object.keys(apps))(
  'a %s app has its bundled components and its translations checked, with no config',
  async (name) => {
    const {root, run} = project(name)
    const {status, all} = await run(['build'])
    const {source} = apps[name]
    expect([status, all]).toEqual([0, expect.stringMatching(/on 1 page, \d components? and 2 translation files/)])
    expect(placesOf(reportOf(root))).toEqual([
      'Lieferrung public/locales/de/app.json:2',
      `recieve ${source}:2`,
      `seperate ${source}:2`
    ])
    expect(reportOf(root).notices).toEqual([])

    await langspell(root, ['fix', 'dist', '--write'])
    expect(read(root, source)).toBe(
      apps[name].files[source].replace('recieve', 'receive').replace('seperate', 'separate')
    )
  }
)

test('translations that an app imports from outside its root are checked', async () => {
  const {run} = hostProject('React', {
    'web/index.html': shell('main.js'),
    'web/src/main.js': "import texts from '../../i18n/de.json'\napp.textContent = texts.next",
    'i18n/de.json': {next: 'Die nächste Lieferrung'},
    'vite.config.js': "import langspell from 'langspell/vite'\nexport default {root: 'web', plugins: [langspell()]}"
  })
  expect((await run(['build'])).all).toMatch(/i18n.de\.json:\d+:\d+ +Lieferrung/)
})

test('the baseline covers what the plugin finds by itself', async () => {
  const {root, run} = project('React', {failOn: 'typo'})
  expect((await run(['build'])).status).toBe(1)
  await langspell(root, ['baseline', 'dist'])
  expect((await run(['build'])).status).toBe(0)
})

test('a shell that nothing covers gets a notice, and init proposes the options that cover it', async () => {
  const {root, run} = project('React', {components: false, translations: false, failOn: 'any'})
  const {status, all} = await run(['build'])
  expect([status, all]).toEqual([1, expect.stringContaining('app-shell')])
  expect((await langspellJson(root, ['dist'])).notices).toMatchObject([{rule: 'app-shell'}])
  expect((await langspell(root, ['init'])).stdout).toContain(
    '"translations": ["public/locales/**/*.json"],\n  "components": ["src/**/*.jsx"]'
  )
})

test('installing a compiler leaves nothing stale in the cache', async () => {
  const root = makeFolder({'package.json': {}, 'a.svelte': '<p>Hello there.</p>{#if a}'})
  const check = () => run(process.execPath, [bin, 'a.svelte', '--default-language', 'en'], root, {NODE_PATH: ''})
  expect((await check()).status).toBe(0)
  linkPackages(root, {svelte: 'test/hosts/frameworks/node_modules/svelte'})
  expect(await check()).toMatchObject({status: 2, stderr: expect.stringContaining('a.svelte')})
})
