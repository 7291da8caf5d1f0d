import {existsSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, page, writeFiles} from './support/files.ts'
import {hostProject, placesOf, reportOf, withJsonReport} from './support/hosts.ts'

const site = {
  'index.html': page('<script type="module" src="/main.js"></script>\n<p>We recieve letters.</p>'),
  'fr/index.html': page('<p>Le lendemian matin.</p>', 'fr'),
  'public/legal.html': page('<p>All rights are definately reserved.</p>'),
  'main.js': 'console.log(1)'
}
const places = ['definately public/legal.html:2', 'lendemian fr/index.html:2', 'recieve index.html:3']

function config(options, build = '') {
  return `import langspell from 'langspell/vite'
    export default {plugins: [${options ? `langspell(${options})` : ''}], build: {rollupOptions: {input: ['index.html', 'fr/index.html']}, ${build}}}`
}

describe.each(['Vite 6', 'Vite 7', 'Vite 8'])('%s', (label) => {
  test('warns about every page, public ones too, and leaves the output as it was', async () => {
    const {root, run} = hostProject(label, {
      ...site,
      'vite.config.js': config(withJsonReport()),
      'plain.config.js': config()
    })
    const {status, all} = await run(['build'])
    expect(all).toContain('index.html:3:7  recieve → receive')
    expect(status).toBe(0)
    expect(placesOf(reportOf(root))).toEqual(places)

    await run(['build', '--config', 'plain.config.js', '--outDir', 'plain'])
    expect(contentsOf(path.join(root, 'dist'))).toEqual(contentsOf(path.join(root, 'plain')))
    expect(JSON.stringify(contentsOf(path.join(root, 'dist')))).not.toContain('langspell')
  })

  test('fails by failOn after the report, with the pages on disk', async () => {
    const {root, run} = hostProject(label, {...site, 'vite.config.js': config("{failOn: 'typo'}")})
    const {status, stderr} = await run(['build'])
    expect(status).toBe(1)
    expect(stderr).toMatch(/recieve → receive.*The spelling check failed: 3 typos/s)
    expect(existsSync(path.join(root, 'dist/index.html'))).toBe(true)
  })

  test('checks a build that is not written', async () => {
    const {root, run} = hostProject(label, {...site, 'vite.config.js': config(withJsonReport(), 'write: false')})
    expect((await run(['build'])).status).toBe(0)
    expect(placesOf(reportOf(root))).toEqual(places)
  })

  test('checks an app once, with the pages that buildApp writes last', async () => {
    const {root, run} = hostProject(label, {
      'main.js': 'console.log(1)',
      'vite.config.js': `import {writeFileSync} from 'node:fs'
        import langspell from 'langspell/vite'
        export default {
          plugins: [langspell({failOn: 'typo'})],
          environments: {client: {build: {rollupOptions: {input: 'main.js'}}}},
          builder: {
            async buildApp(builder) {
              await builder.build(builder.environments.client)
              writeFileSync('dist/index.html', '<html lang="en"><p>We ' + process.env.WORD + ' letters.</p>')
            }
          }
        }`
    })
    const wrong = await run(['build'], {WORD: 'recieve'})
    expect([wrong.status, wrong.all.split('recieve → receive').length - 1]).toEqual([1, 1])
    expect((await run(['build'], {WORD: 'receive'})).status).toBe(0)
    expect(existsSync(path.join(root, 'dist/index.html'))).toBe(true)
  })

  test('leaves a server build alone', async () => {
    const {run} = hostProject(label, {...site, 'vite.config.js': config("{failOn: 'any'}")})
    const {status, all} = await run(['build', '--ssr', 'main.js'])
    expect([status, all.includes('langspell]')]).toEqual([0, false])
  })
})

test('refuses bad options before the build starts', async () => {
  const {root, run} = hostProject('Vite 8', {
    ...site,
    'vite.config.js': config("{failon: 'typo'}"),
    'langspell.config.json': {check: {upperCase: 1}}
  })
  const {status, all} = await run(['build'])
  expect(all).toMatch(/check\.upperCase: must be true or false.*failon: is not an option; did you mean "failOn"/s)
  expect([status, existsSync(path.join(root, 'dist'))]).toEqual([1, false])
})

test('says so when a single-page shell has nothing to check', async () => {
  const {run} = hostProject('Vite 8', {
    'index.html': page('<div id="app"></div>'),
    'vite.config.js': "import langspell from 'langspell/vite'\nexport default {plugins: [langspell()]}"
  })
  const {status, all} = await run(['build'])
  expect(all).toMatch(/nothing-checked.*single-page app/)
  expect(status).toBe(0)
})

test('keeps watching after a finding, whatever failOn says', async () => {
  const {root, start} = hostProject('Vite 7', {...site, 'vite.config.js': config("{failOn: 'any'}")})
  const {waitFor, output} = start(['build', '--watch'])
  await waitFor(/recieve.*built in/s)
  writeFiles(root, {'index.html': page('<p>A seperate page.</p>')})
  await waitFor(/seperate → separate/)
  expect(output.all).not.toContain('check failed')
})

test('Vite 5 takes the plugin in a project that is not a module', async () => {
  const config = "import langspell from 'langspell/vite'\nexport default {plugins: [langspell()]}"
  const {status, all} = await hostProject('Vite 5', {...site, 'package.json': {}, 'vite.config.js': config}).run([
    'build'
  ])
  expect([status, all]).toEqual([0, expect.stringContaining('index.html:3:7  recieve → receive')])
})
