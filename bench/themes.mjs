// The command on sites with a real theme, after the changes that touch every page, beside cspell on the sources.
import {execSync} from 'node:child_process'
import {cpSync, existsSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {compare, measure} from './measure.mjs'
import {readRfcs} from './rfcs.mjs'

const here = (file) => fileURLToPath(new URL(file, import.meta.url))
const pageCount = 120

const themes = {
  Starlight: {
    packages: 'astro@5 @astrojs/starlight@0.37',
    pages: 'src/content/docs',
    styles: 'src/site.css',
    build: 'astro build',
    files: {
      'astro.config.mjs': `import starlight from '@astrojs/starlight'
        export default {integrations: [starlight({title: 'Proposals', pagefind: false, customCss: ['./src/site.css']})]}`,
      'src/content.config.ts': `import {defineCollection} from 'astro:content'
        import {docsLoader} from '@astrojs/starlight/loaders'
        import {docsSchema} from '@astrojs/starlight/schema'
        export const collections = {docs: defineCollection({loader: docsLoader(), schema: docsSchema()})}`
    }
  },
  VitePress: {
    packages: 'vitepress@1',
    pages: 'src',
    styles: '.vitepress/theme/site.css',
    build: 'vitepress build',
    files: {
      '.vitepress/theme/index.js': "import './site.css'\nexport {default} from 'vitepress/theme'",
      // Vue would take `Vec<T>` in the text for a tag.
      '.vitepress/config.js': `import {readdirSync} from 'node:fs'
        const sidebar = readdirSync('src').map((name) => ({text: name.slice(0, -3).replace(/[-_]/g, ' '), link: '/' + name}))
        export default {
          title: 'Proposals', srcDir: 'src', outDir: 'dist', ignoreDeadLinks: true,
          markdown: {html: false, attrs: {disable: true}}, themeConfig: {sidebar}
        }`
    }
  }
}

/** Builds a site three times: as it is at first, with another colour, and with one more page. */
function buildStates(root, {packages, pages, styles, build, files}, clone) {
  const write = (file, text) => {
    mkdirSync(path.dirname(path.join(root, file)), {recursive: true})
    writeFileSync(path.join(root, file), text)
  }
  const run = (command) =>
    execSync(command, {cwd: root, stdio: 'pipe', env: {...process.env, ASTRO_TELEMETRY_DISABLED: '1'}})
  const writePage = (name, text) =>
    write(`${pages}/${name}`, `---\ntitle: "${name.slice(0, -3).replace(/[-_]/g, ' ')}"\n---\n\n${text}`)
  const buildAs = (state) => {
    run(`npx ${build}`)
    for (const folder of ['dist', 'src'])
      cpSync(path.join(root, folder), path.join(root, '.states', state, folder), {recursive: true})
  }
  rmSync(root, {recursive: true, force: true})
  write('package.json', '{"type": "module"}')
  run(`npm install --no-audit --no-fund ${packages}`)
  for (const [file, text] of Object.entries(files)) write(file, text)
  // A host stops at an image that is not there, and Vue at braces that are no expression.
  for (const {name, text} of readRfcs(clone).slice(0, pageCount))
    writePage(name, text.replace(/!\[[^\]]*\](?:\([^)]*\)|\[[^\]]*\])?/g, '').replace(/\{(?=\{)/g, '{ '))
  write(styles, 'h2 { color: maroon }')
  buildAs('first')
  write(styles, 'h2 { color: olive }')
  buildAs('restyled')
  writePage('0000-welcome.md', 'You will recieve a reply within a week.')
  buildAs('added')
}

export function measureTheme(name, rounds, clone) {
  const [theme, root] = [themes[name], here(`sites/${name.toLowerCase()}`)]
  if (!existsSync(path.join(root, '.states/added'))) buildStates(root, theme, clone)
  function check(state) {
    for (const folder of ['dist', 'src']) {
      rmSync(path.join(root, folder), {recursive: true, force: true})
      cpSync(path.join(root, '.states', state, folder), path.join(root, folder), {recursive: true})
    }
    return measure([here('../packages/core/bin.js'), 'dist', '--source', 'src'], root)
  }
  const cspellArgs = ['--no-progress', '--no-gitignore', `${theme.pages}/*.md`]
  const cases = {
    'cspell 9.8.0, on the sources': () => measure([here('node_modules/cspell/bin.mjs'), ...cspellArgs], root),
    'langspell, cold': () => {
      rmSync(path.join(root, 'node_modules/.cache/langspell'), {recursive: true, force: true})
      return check('first')
    },
    'langspell, after a change of style': () => check('restyled'),
    'langspell, after a page is added': () => check('added')
  }
  compare(`${name}, ${pageCount} pages`, cases, rounds)
}
