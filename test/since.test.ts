import {existsSync, readFileSync, rmSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {expect, test} from 'vitest'
import {checkSite} from '../packages/core/src/index.ts'
import {wordsOf} from './support/check.ts'
import {makeFolder, page, writeFiles} from './support/files.ts'
import {commitAll, git} from './support/git.ts'
import {hostProject} from './support/hosts.ts'
import {bin, langspell, langspellJson, linkPackages, repository, run} from './support/processes.ts'

const old = 'We recieve your letters daily.'
const recipe = (name) =>
  new RegExp(`(?:^# ${name}|title="${name}")\\n([\\s\\S]*?)^\`\`\``, 'm').exec(
    readFileSync(path.join(repository, 'docs/ci.md'), 'utf8')
  )[1]

/** The findings that are new once `a.md` has given way to some files, and a page shows their paragraphs and `more`. */
async function newAfter(files, more = '') {
  const root = makeFolder({'a.md': `${old}\n`, '.gitignore': 'node_modules'})
  commitAll(root)
  rmSync(path.join(root, 'a.md'))
  const paragraphs = Object.values(files).flatMap((text) => text.split('\n\n'))
  writeFiles(root, {...files, 'dist/index.html': page(paragraphs.map((text) => `<p>${text}</p>`).join('') + more)})
  const {findings, summary} = await langspellJson(root, ['dist', '--since', 'HEAD'])
  return [findings.map(({word, context}) => word + context.after), summary.since.hidden]
}

test.each([
  ['its line was touched', {'a.md': 'Today we recieve all letters, and answer them.'}],
  ['its file was renamed', {'-b $(c).md': old}],
  ['its paragraph moved', {'a.md': 'Hello there.', 'b.md': `First this.\n\n${old}`}]
])('an old typo is not new because %s', async (_, files) => expect(await newAfter(files)).toEqual([[], 1]))

test('a second use of an old typo is new', async () => {
  expect(await newAfter({'a.md': `They recieve parcels.\n\n${old}`})).toEqual([['recieve parcels.'], 1])
})

test('mending one use does not excuse a new one', async () => {
  expect(await newAfter({'a.md': 'We receive your letters daily.\n\nWe recieve parcels.'})).toEqual([
    ['recieve parcels.'],
    0
  ])
})

/** The new words of a page, once a repository with some files has had a change. */
async function newWords(before, change, body) {
  const root = makeFolder({'.gitignore': 'dist\nmade', 'langspell.config.json': {}, ...before})
  commitAll(root)
  change(root)
  writeFiles(root, {'dist/index.html': page(body)})
  return wordsOf(
    await checkSite(`${root}/dist`, {config: `${root}/langspell.config.json`, cache: false, since: 'main'})
  )
}

const fresh = 'It is definately late.'
const both = `<p>${old}</p><p>${fresh}</p>`

test.each([
  ['a file that has no reader', {'a.txt': old}, (root) => writeFiles(root, {'b.txt': fresh})],
  ['a CMS', {'a.md': old}, () => {}],
  ['a CMS, though an old file has the word', {'a.md': `${old}\n\nWe definately do.`}, () => {}],
  [
    'a file that is made from a comment',
    {'a.js': `// ${old}`},
    (root) => writeFiles(root, {'a.js': `// ${old}\n// ${fresh}`, 'made/a.md': `${old}\n\n${fresh}`})
  ],
  [
    'the target of a link',
    {'a.md': old},
    (root) => {
      symlinkSync('a.md', path.join(root, 'b.md'))
      writeFiles(root, {'a.md': `${old}\n\n${fresh}`})
    }
  ],
  [
    'a submodule',
    {},
    (root) => {
      const upstream = makeFolder({'a.md': old})
      commitAll(upstream)
      git(root, '-c', 'protocol.file.allow=always', 'submodule', 'add', '-q', upstream, 'content')
      commitAll(root)
      writeFiles(root, {'content/a.md': `${old}\n\n${fresh}`})
    }
  ]
])('only the new sentence is reported when it comes from %s', async (_, before, change) => {
  expect(await newWords(before, change, both)).toEqual(['definately'])
})

test('a title that is made from an old file name is old', async () => {
  expect(await newWords({'enviroment-setup.md': 'Hello.'}, () => {}, '<p>Enviroment setup - Bakery</p>')).toEqual([])
})

test('before and at a first commit, everything is new', async () => {
  const root = makeFolder({'a.md': old})
  const since = async (ref) => wordsOf(await langspellJson(root, ['a.md', '--default-language', 'en', '--since', ref]))
  git(root, 'init', '-q')
  expect(await since('HEAD')).toEqual(['recieve'])
  commitAll(root)
  expect([await since('HEAD'), await since('HEAD~1')]).toEqual([[], ['recieve']])
})

test('says what to run outside a repository and in a shallow clone, and takes no ref for a flag', async () => {
  const root = makeFolder({'dist/index.html': page(old)})
  expect(await langspell(root, ['--since', 'main'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('git clone')
  })
  commitAll(root)
  expect((await langspell(root, ['--since=--output=made'])).status).toBe(2)
  expect(existsSync(path.join(root, 'made'))).toBe(false)

  git(root, 'checkout', '-qb', 'topic')
  git(root, 'commit', '-q', '--allow-empty', '-m', 'More')
  const clone = makeFolder()
  git(clone, 'clone', '-q', '--depth=1', pathToFileURL(root).href, '.')
  const {status, stderr} = await langspell(clone, ['--since', 'origin/main'])
  expect(status).toBe(2)
  git(clone, .../`git (.*?)`/.exec(stderr)[1].split(' '))
  expect((await langspell(clone, ['--since', 'origin/main'])).status).toBe(0)
})

test('the option works in an adapter', async () => {
  const config =
    "import langspell from 'langspell/eleventy'\nexport default (config) => config.addPlugin(langspell, {since: 'HEAD', defaultLanguage: 'en'})"
  const {root, run} = hostProject('Eleventy', {'a.md': old, 'eleventy.config.js': config, '.gitignore': 'node_modules'})
  commitAll(root)
  writeFiles(root, {'b.md': 'It is definately late.'})
  const {all} = await run()
  expect([/b\.md:1:7 +definately.*hid 1 finding/s.test(all), all.includes('recieve')]).toEqual([true, false])
})

function withCommand(files) {
  const root = makeFolder({
    '.gitignore': 'node_modules\ndist',
    'langspell.config.json': {defaultLanguage: 'en'},
    ...files
  })
  linkPackages(root, {'.bin/langspell': path.relative(repository, bin)})
  commitAll(root)
  return root
}

test('the hook of the manual stops a commit for its own typos alone, under lint-staged', async () => {
  const root = withCommand({'package.json': {}, '.lintstagedrc.json': recipe('.lintstagedrc.json'), 'a.md': old})
  const stage = (files) => {
    writeFiles(root, files)
    git(root, 'add', '-A')
    return run(process.execPath, [path.join(repository, 'test/node_modules/lint-staged/bin/lint-staged.js')], root, {
      PATH: `${root}/node_modules/.bin:${process.env.PATH}`
    })
  }
  expect((await stage({'a.css': 'p {colr: red}'})).status).toBe(0)
  expect((await stage({'a.md': `${old} All of them.`})).status).toBe(0)
  const {status, all} = await stage({'my notes.md': 'It is definately late.'})
  expect([status, all]).toEqual([
    1,
    expect.stringMatching(/my notes\.md:1:7 +definately.*1 named file of another kind/s)
  ])
})

test('the workflow of the manual fails a pull request for its own typos alone, once each, with the plugin installed and the base moved on', async () => {
  const origin = withCommand({
    'package.json': {
      type: 'module',
      scripts: {build: 'node node_modules/@11ty/eleventy/cmd.cjs --input src --output dist'}
    },
    'eleventy.config.js':
      "import langspell from 'langspell/eleventy'\nexport default (config) => config.addPlugin(langspell, {failOn: 'typo'})",
    'src/a.html': page(old)
  })
  git(origin, 'checkout', '-qb', 'topic')
  writeFiles(origin, {'src/b.html': page('It is definately late.')})
  commitAll(origin)
  git(origin, 'checkout', '-q', 'main')
  writeFiles(origin, {'src/a.html': page('All is mended.')})
  commitAll(origin)

  const clone = makeFolder()
  git(clone, 'clone', '-q', '--branch=topic', origin, '.')
  linkPackages(clone, {
    '.bin/langspell': path.relative(repository, bin),
    langspell: '.',
    '@11ty/eleventy': 'test/node_modules/@11ty/eleventy'
  })
  const workflow = recipe('.github/workflows/spelling.yml')
  expect(workflow).toContain('fetch-depth: 0')
  const steps = [...workflow.matchAll(/- run: (.*)/g)].map(([, step]) => step).filter((step) => step !== 'npm ci')
  const {status, all} = await run('sh', ['-ec', steps.join('\n')], clone, {
    GITHUB_BASE_REF: 'main',
    GITHUB_ACTIONS: 'true'
  })
  expect([status, all.includes('recieve')]).toEqual([1, false])
  expect(all.match(/^::.*/gm)).toEqual([expect.stringMatching(/::error file=src\/b\.html.*definately/)])
})
