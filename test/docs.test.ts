// The examples in the README and the manual, run as they are written.
import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import Ajv from 'ajv'
import {expect, test} from 'vitest'
import {makeFolder, page, read, writeFiles} from './support/files.ts'
import {hostProject} from './support/hosts.ts'
import {bin, langspell, linkPackages, repository, run, start} from './support/processes.ts'

const names = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(path.join(repository, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
]
const docs = Object.fromEntries(names.map((name) => [name, readFileSync(path.join(repository, name), 'utf8')]))
const blocks = Object.entries(docs).flatMap(([doc, text]) =>
  [...text.matchAll(/^```(\w*)(?: title="(.*)")?\n([\s\S]*?)^```/gm)].map(([, kind, title, code]) => ({
    doc,
    kind,
    code,
    file: title ?? /^\/\/ (\S+)\n/.exec(code)?.[1]
  }))
)
const schema = createRequire(import.meta.url)('langspell/schema.json')
const html = page('<p>We recieve letters from Vexatron.</p>')

const builds = {
  'vite.config.js': ['Vite 8', ['build'], {'index.html': html}],
  'eleventy.config.js': ['Eleventy', [], {'index.njk': html}],
  'eleventy.config.cjs': ['Eleventy', [], {'index.njk': html}],
  'astro.config.mjs': ['Astro 5', ['build'], {'src/pages/index.astro': html}],
  '.vitepress/config.js': ['VitePress', ['build'], {'index.md': '# Post\n\nWe recieve letters.'}]
}

test.each(blocks.filter(({file}) => file in builds))('$doc: $file checks a build', async ({file, code}) => {
  const [host, args, site] = builds[file]
  const {status, all} = await hostProject(host, {[file]: code, ...site}).run(args)
  expect(all).toMatch(/index\.\w+:\d+:\d+ {2}recieve → receive/)
  expect(all).not.toContain('dist/index.html:')
  expect(status).toBe(code.includes("failOn: 'typo'") ? 1 : 0)
})

function project(files = {}) {
  const root = makeFolder({
    'package.json': {type: 'module'},
    'dist/index.html': html,
    'src/index.md': 'We recieve letters from Vexatron.',
    'README.md': 'Hello there.',
    'docs/a.md': 'Hello there.',
    ...files
  })
  linkPackages(root, {
    langspell: '.',
    unified: 'test/node_modules/unified',
    'rehype-parse': 'test/node_modules/rehype-parse'
  })
  return root
}

test.each(blocks.filter(({kind, file}) => kind === 'js' && !file))(
  '$doc: script %# prints what it says',
  async ({code}) => {
    const {stdout, stderr} = await run(process.execPath, ['example.js'], project({'example.js': code}))
    const promised = [...code.matchAll(/\/\/ => (.*)/g)].map(([, line]) => `${line}\n`).join('')
    expect([stdout, stderr]).toEqual([promised, ''])
  }
)

test.each(blocks.filter(({file}) => file?.startsWith('langspell.config.')))(
  '$doc: $file is accepted (%#)',
  async ({file, code}) => {
    const root = project({[file]: code})
    if (file.endsWith('.json')) {
      const config = JSON.parse(code)
      expect(new Ajv().validate(schema, config)).toBe(true)
      writeFiles(root, Object.fromEntries((config.dictionaries ?? []).map((name) => [name, 'word'])))
    }
    expect(await langspell(root, ['dist', '--fail-on', 'never'])).toMatchObject({status: 0, stderr: ''})
  }
)

/** What each kind of command does in `project()`: its exit code, and something that it prints. */
const outcomes = [
  [/^init/, [0, /Wrote langspell\.config\.json/]],
  [/^fix.*--write/, [0, /Fixed 1 typo in 1 place/]],
  [/^fix/, [0, /recieve → receive.*Nothing was written/s]],
  [/^add/, [0, /^Added .* to \.spelling\/.*\.dic/]],
  [/^why/, [0, /reported as typo\/misspelling.*Candidates: receive/s]],
  [/^baseline/, [0, /Recorded 2 findings/]],
  [/^words/, [0, /Removed from \.spelling/]],
  [/^doctor/, [0, /English \(en\): 5 words/]],
  [/^README/, [0, /2 Markdown files|no-language/]],
  [/./, [1, /src\/index\.md:1:4 {2}recieve → receive/]]
]

test.each(
  blocks.filter(({doc, kind, code}) => kind === 'sh' && code.includes('npx langspell') && doc !== 'docs/tutorial.md')
)('$doc: commands %# run', async ({code}) => {
  const root = project()
  for (const [, line] of code.matchAll(/^npx langspell ([^#\n]*)/gm)) {
    const {status, stdout, stderr} = await langspell(
      root,
      line.match(/"[^"]*"|\S+/g).map((arg) => arg.replaceAll('"', ''))
    )
    const [wantedStatus, printed] = outcomes.find(([start]) => start.test(line))[1]
    expect([line, status, stdout + stderr]).toEqual([line, wantedStatus, expect.stringMatching(printed)])
  }
})

test.each([
  ['vite', ['Lieferrung', 'lendemian', 'recieve', 'campange', 'looks English', 'Welsh']],
  ['app', ['src/main.jsx:19', 'src/locales/de.json:2', '{anzahl} → {count}', '1 untranslated message']],
  ['eleventy', ['src/_data/site.json:3', 'src/_includes/base.njk:24', 'src/index.md:8']],
  ['astro', ['src/content/walks/chestnut-woods.md:5', 'src/data/messages.json:3', 'src/layouts/Base.astro:30']]
])('examples/%s shows its typos', async (name, expected) => {
  const {status, all} = await run('npm', ['run', 'build'], path.join(repository, 'examples', name))
  expect([status, expected.filter((text) => !all.includes(text))]).toEqual([0, []])
  if (name !== 'vite') return
  const sample = blocks.find(({doc, kind}) => doc === 'README.md' && kind === 'text').code
  expect(sample.split('\n').filter((line) => !all.includes(line))).toEqual([])
})

test('the tutorial leads to a clean build', async () => {
  const steps = blocks.filter(({doc}) => doc === 'docs/tutorial.md')
  const terminal = 'process.stdin.isTTY = process.stdout.isTTY = true'
  const {root, run: build} = hostProject('Eleventy', {'terminal.mjs': terminal})
  let output = ''
  for (const step of steps) {
    if (step.file) writeFiles(root, {[step.file]: step.code})
    if (step.kind === 'text') expect(output).toContain(step.code)
    if (step === steps.findLast(({kind}) => kind === 'sh'))
      writeFiles(root, {'langspell.config.json': {...JSON.parse(read(root, 'langspell.config.json')), failOn: 'typo'}})
    for (const line of step.kind === 'sh' ? step.code.trim().split('\n') : []) {
      const command =
        line !== 'npx eleventy' &&
        start(process.execPath, ['--import', './terminal.mjs', bin, ...line.split(' ').slice(2)], root)
      command.child?.stdin.end('y\n')
      const {status, all} = await (command.done ?? build())
      expect(status, all).toBe(0)
      output = all
    }
  }
  expect(JSON.parse(read(root, 'langspell.config.json')).defaultLanguage).toBe('en')
  expect(read(root, 'index.html')).toMatch(/receive.*through the night.*lendemain/s)
})

test('the JSON Schema refuses what the command refuses, and every option and flag is documented', async () => {
  for (const config of [{ignoreLanguage: []}, {check: {upperCase: 'yes'}}, {failOn: 'typos'}])
    expect(new Ajv().validate(schema, config)).toBe(false)
  const options = Object.entries(schema.properties).filter(([name]) => name !== '$schema')
  expect(
    options.filter(([name, {description}]) => !description || !docs['docs/options.md'].includes(`\`${name}`))
  ).toEqual([])
  const flags = (await langspell(makeFolder(), ['--help'])).stdout.match(/--[a-z-]+/g)
  expect(flags.filter((flag) => !docs['docs/command.md'].includes(flag))).toEqual([])
})

test('links lead somewhere, and the README lists every page', () => {
  for (const [doc, text] of Object.entries(docs)) {
    const targets = [...text.matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
      path.join(repository, path.dirname(doc), target)
    )
    expect(targets.filter((target) => !existsSync(target))).toEqual([])
    if (doc !== 'README.md') expect(docs['README.md']).toContain(`(${doc})`)
  }
})
