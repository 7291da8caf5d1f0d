// Real builds with and without the plugin, with its defaults, beside cspell on the sources.

import {appendFileSync, mkdirSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {addedTimes, measure, medianCells} from './measure.mjs'
import {readRfcs} from './rfcs.mjs'
import {cspellConfigOf, pagesIn, site, translations} from './sites.mjs'

const here = (file) => fileURLToPath(new URL(file, import.meta.url))

const layout = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Proposal</title><main>${body}</main></html>\n`
const plugin = (host) =>
  `const plugins = process.env.WITH_PLUGIN ? [(await import('langspell/${host}')).default] : []\n`

const eleventy = {
  package: '@11ty/eleventy',
  args: ['--quiet'],
  sources: (all) => all().map(({name, text}) => [`text/${name}`, text]),
  files: {
    'text/_includes/base.njk': layout('{{ content | safe }}'),
    'eleventy.config.js': `${plugin('eleventy')}export default (config) => {
        for (const each of plugins) config.addPlugin(each)
        config.addGlobalData('layout', 'base.njk')
        return {markdownTemplateEngine: false, dir: {input: 'text'}}
      }`
  }
}

const hosts = {
  Eleventy: eleventy,
  'Eleventy, a small site': {
    ...eleventy,
    sources: (all) => eleventy.sources(all).filter((_, index) => index % 20 === 0)
  },
  'Eleventy, four languages': {
    package: '@11ty/eleventy',
    args: ['--quiet'],
    sources: () =>
      translations.flatMap((lang) => {
        const folder = path.join(site('install-guide'), lang)
        return pagesIn(folder).map((name) => [`text/${lang}/${name}`, readFileSync(path.join(folder, name))])
      }),
    files: {
      'langspell.config.json': JSON.stringify({
        pageLanguages: Object.fromEntries(translations.map((lang) => [`${lang}/**`, lang]))
      }),
      'cspell.json': JSON.stringify({
        import: translations.map(cspellConfigOf),
        overrides: translations.map((language) => ({filename: `text/${language}/**`, language}))
      }),
      'eleventy.config.js': `${plugin('eleventy')}export default (config) => {
        for (const each of plugins) config.addPlugin(each)
        return {htmlTemplateEngine: false, dir: {input: 'text'}}
      }`
    }
  },
  Astro: {
    package: 'astro',
    args: ['build'],
    // Astro stops at an image that is not there.
    sources: (all) =>
      all()
        .filter(({text}, index) => index % 4 === 0 && !text.includes('!['))
        .map(({name, text}) => [`src/pages/${name}`, `---\nlayout: ../Base.astro\n---\n${text}`]),
    files: {
      'src/Base.astro': layout('<slot />'),
      'astro.config.js': `${plugin('astro')}export default {integrations: plugins.map((each) => each())}`
    }
  },
  Vite: {
    package: 'vite',
    args: ['build'],
    sources: (all) =>
      all()
        .filter((_, index) => index % 8 === 0)
        .map(({name, text}) => {
          const prose = text.replace(/^```[\s\S]*?^```|`[^`]*`|[<&]/gm, ' ')
          return [`pages/${name.replace(/md$/, 'html')}`, layout(prose.replace(/\n\n+/g, '\n<p>'))]
        }),
    files: {
      'vite.config.js': `import {readdirSync} from 'node:fs'\n${plugin('vite')}export default {
        plugins: plugins.map((each) => each()),
        build: {rollupOptions: {input: readdirSync('pages').map((name) => 'pages/' + name)}}
      }`
    }
  }
}

function makeProject(root, {package: name, files}, sources) {
  rmSync(root, {recursive: true, force: true})
  for (const [file, text] of [['package.json', '{"type": "module"}'], ...Object.entries(files), ...sources]) {
    mkdirSync(path.dirname(path.join(root, file)), {recursive: true})
    writeFileSync(path.join(root, file), text)
  }
  for (const each of [name, 'langspell']) {
    mkdirSync(path.dirname(path.join(root, 'node_modules', each)), {recursive: true})
    symlinkSync(realpathSync(here(`node_modules/${each}`)), path.join(root, 'node_modules', each), 'junction')
  }
  const {bin} = JSON.parse(readFileSync(here(`node_modules/${name}/package.json`), 'utf8'))
  return path.join(root, 'node_modules', name, Object.values(bin)[0])
}

export function measureBuild(name, rounds, clone) {
  console.log(
    '\n| Build | Pages | Host alone | Added, cold | Added, one page edited | cspell on the sources | Peak memory |'
  )
  console.log('| --- | --: | --: | --: | --: | --: | --: |')
  const [host, root] = [hosts[name], here(`.tmp/${name}`)]
  const sources = host.sources(() => readRfcs(clone))
  const command = [makeProject(root, host, sources), ...host.args]
  let peak = 0
  function build(env) {
    const {seconds, megabytes} = measure(command, root, {ASTRO_TELEMETRY_DISABLED: '1', ...env})
    peak = Math.max(peak, megabytes)
    return seconds
  }
  const [first] = sources[0]
  build()
  const runs = Array.from({length: rounds}, (_, round) => {
    const edit = () => appendFileSync(path.join(root, first), `\nOne more sentnce, number ${round}.\n`)
    const times = addedTimes(root, build, {WITH_PLUGIN: '1'}, edit)
    const glob = `${first.split('/')[0]}/**/*${path.extname(first)}`
    const cspell = measure([here('node_modules/cspell/bin.mjs'), '--no-progress', '--no-gitignore', glob], root).seconds
    return [...times, cspell]
  })
  console.log(`| ${name} | ${sources.length} | ${medianCells(runs)} | ${peak.toFixed(0)} MB |`)
  rmSync(root, {recursive: true})
}
