import {expect, test} from 'vitest'
import {makeFolder, page} from './support/files.ts'
import {langspell, langspellJson} from './support/processes.ts'

test('the command loads the libraries that only some options need', async () => {
  const root = makeFolder({
    'langspell.config.mjs': `export default {
      exclude: ['old'],
      ignoreSelectors: ['aside'],
      rehypePlugins: [() => (tree) => void tree.children.at(-1).children.at(-1).children.splice(0, 2)]
    }`,
    'dist/index.html': page('<p>A gardne</p><aside>A rivver</aside><p>We recieve it</p>'),
    'dist/old/index.html': page('<p></p>definately')
  })
  expect((await langspellJson(root, ['dist'])).findings.map(({word}) => word)).toEqual(['recieve'])
})

test('a report far larger than a pipe arrives whole, although the command exits at once', async () => {
  const root = makeFolder({'dist/index.html': page('<p>We recieve it.</p>'.repeat(5000))})
  const {status, stdout} = await langspell(root, ['dist', '--format', 'json'])
  expect([status, JSON.parse(stdout).findings.length]).toEqual([1, 5000])
})
