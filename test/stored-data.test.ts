// Runs over a part of a site, and the files that users keep.
import {execFileSync} from 'node:child_process'
import {existsSync, statSync} from 'node:fs'
import {readFile} from 'node:fs/promises'
import path from 'node:path'
import {expect, test} from 'vitest'
import {latin1, makeFolder, page, read} from './support/files.ts'
import {bin, langspell, langspellJson, run} from './support/processes.ts'

const wordsOf = async (root, args) => (await langspellJson(root, args)).findings.map(({word}) => word)

test('a named file gets the findings that it has in a run over its site', async () => {
  const root = makeFolder({
    'langspell.config.json': {pageLanguages: {'de/**': 'de', '**': 'en'}, exclude: ['log/**']},
    'www/de/a.html': '<p>Ein ruhiger Gartn</p>',
    'www/log/b.html': '<p>We recieve it.</p>',
    'www/c.html': '<p>Feed the hofse.</p>',
    'www/d.html': '<p>Feed the horse.</p>'.repeat(20)
  })
  const whole = await langspellJson(root, ['www'])
  for (const flags of [[], ['--site', 'www']]) {
    const named = await langspellJson(root, ['www/de/a.html', 'www/log/b.html', 'www/c.html', ...flags])
    expect([named.findings, named.summary.pages]).toEqual([whole.findings, 2])
  }
  expect(whole.findings).toHaveLength(2)
})

test('pruning keeps what the rest of the site, or text that went unchecked, needs', async () => {
  const root = makeFolder({
    '.spelling/words.dic': 'Quorvet\nTassix\nVexatron\nZorvel\n',
    'dist/a/index.html': page('Vexatron'),
    'dist/b/index.html': page('Zorvel'),
    'dist/b/bare.html': '<p>Two Quorvets'
  })
  await langspell(root, ['words', 'dist/a', '--unused', '--prune'])
  expect(read(root, '.spelling/words.dic')).toBe('Quorvet\nVexatron\nZorvel\n')
})

test('a run is clean after `baseline`, of the whole or of a part', async () => {
  const root = makeFolder({
    'dist/a/index.html': page(
      '<p>The house is open to all of our friends today.</p><p>Voici The Band, et le lendemian.</p><p>Chez The Doors.</p>',
      'fr'
    ),
    'dist/b/index.html': page('<p>We recieve the the letters.</p>')
  })
  for (const folder of ['dist', 'dist/a']) {
    await langspell(root, ['baseline', folder])
    expect(await wordsOf(root, ['dist'])).toEqual([])
  }
})

test('a baseline entry still hides a word that a longer finding now takes in', async () => {
  const root = makeFolder({
    'dist/a.html': page("<p>La citta' dorme.</p>", 'it'),
    'langspell-baseline.txt': '# langspell baseline, format 1\nit\tcitta\t0a1b2c\n'
  })
  expect(await langspellJson(root, ['dist'])).toMatchObject({findings: [], summary: {baseline: {hidden: 1, gone: 0}}})
})

test('one stray byte garbles no other entry', async () => {
  const withStray = (text) => Buffer.concat([Buffer.from(text), latin1('caféx\n')])
  const root = makeFolder({
    'dist/a.html': page('<p>We met Zörvel and Quörvet there.</p>'),
    '.spelling/words.dic': withStray('Zörvel\n'),
    'langspell-baseline.txt': withStray('# langspell baseline, format 1\nen\tQuörvet\nen\t')
  })
  expect(await wordsOf(root, ['dist'])).toEqual([])
  await langspell(root, ['add', 'Tassix'])
  expect(read(root, '.spelling/words.dic').split('\n').sort()).toEqual(['', 'Tassix', 'Zörvel', 'caféx'])
})

test('a Latin-2 pair keeps its accented conditions', async () => {
  const root = makeFolder({
    'langspell.config.json': {dictionaries: ['hu.dic']},
    'hu.aff': latin1('SET ISO8859-2\nSFX S N 1\nSFX S 0 ak [áé][^ó]óz\n'),
    'hu.dic': latin1('2\ntáróz/S\ntóróz/S\n'),
    'dist/a.html': page('tárózak tórózak', 'hu')
  })
  expect(await wordsOf(root, ['dist'])).toEqual(['tórózak'])
})

test('our own HTML report is no page', async () => {
  const root = makeFolder({'dist/a.html': page('We recieve it.')})
  await langspell(root, ['dist', '--format', 'html', '--output', 'dist/report.html'])
  expect((await langspellJson(root, ['dist'])).summary.pages).toBe(1)
})

test.runIf(existsSync('/dev/full'))('a full stdout exits 2, and --output writes into a pipe', async () => {
  const root = makeFolder({'dist/a.html': page('All is well.')})
  const full = await run('sh', ['-c', '"$0" "$1" dist > /dev/full', process.execPath, bin], root)
  expect([full.status, full.stderr]).toEqual([2, 'langspell: Cannot write to standard output: the disk is full\n'])

  const pipe = path.join(root, 'pipe')
  execFileSync('mkfifo', [pipe])
  const [text] = await Promise.all([
    readFile(pipe, 'utf8'),
    langspell(root, ['dist', '--format', 'json', '--output', pipe])
  ])
  expect([JSON.parse(text).version, statSync(pipe).isFIFO()]).toEqual([1, true])
})

test("a site in a monorepo uses the workspace's config and lists, and does not prune them", async () => {
  const root = makeFolder({
    'package.json': {workspaces: ['sites/*']},
    'langspell.config.json': {defaultLanguage: 'en', dictionaries: ['zu.dic']},
    'zu.dic': 'yebo',
    '.spelling/words.dic': 'Quorvet\nZorvel\n',
    'sites/a/package.json': {},
    'sites/a/dist/index.html': '<p>We recieve Zorvel, <i lang="zu">yebo</i>.</p>'
  })
  const site = path.join(root, 'sites/a')
  expect(await langspellJson(site, [])).toMatchObject({findings: [{word: 'recieve'}], notices: []})
  expect((await langspell(site, ['words', '--unused', '--prune'])).stdout).toContain('other sites of the workspace')
  expect(read(root, '.spelling/words.dic')).toBe('Quorvet\nZorvel\n')
})

test("init imports cspell's words, dictionary files and forbidden words", async () => {
  const root = makeFolder({
    'package.json': {devDependencies: {'@sveltejs/kit': '*'}},
    'cspell.config.yaml':
      'import: [./more.json]\nwords: [Zorvel, "!utilize"]\nflagWords: ["blacklist->blocklist"]\ndictionaryDefinitions: [{name: own, path: ./own.txt}]\n',
    'more.json': '{"ignoreWords": ["Tassix"], /* shared */}',
    'own.txt': '# Ours\nQuorvet\n'
  })
  expect((await langspell(root, ['init'])).stdout).toMatch(/Imported 3 words.*Found SvelteKit/s)
  expect(read(root, '.spelling/words.dic')).toBe('Quorvet\nTassix\nZorvel\n')
  expect(JSON.parse(read(root, 'langspell.config.json')).forbid).toEqual({utilize: '', blacklist: 'blocklist'})
})
