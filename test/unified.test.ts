import {compile} from '@mdx-js/mdx'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import langspell, {checkFiles, checkSite} from '../packages/core/src/index.ts'
import {makeFolder, page, read, writeFiles} from './support/files.ts'
import {langspellJson} from './support/processes.ts'

const options = {config: false, defaultLanguage: 'en'}
const placed = ({messages}) => messages.map(({ruleId, actual, line, column}) => `${ruleId} ${actual} ${line}:${column}`)
const mdx = (value) => compile({path: 'a.mdx', value}, {rehypePlugins: [[langspell, options]]})

function markdown(value) {
  const processor = unified().use(remarkParse).use(remarkRehype, {allowDangerousHtml: true})
  const tree = processor.runSync(processor.parse(value))
  const before = JSON.stringify(tree)
  return new Promise((resolve) =>
    unified()
      .use(langspell, options)
      .run(tree, value, (_, __, file) => resolve({tree, before, messages: file.messages}))
  )
}

test.each([
  ['<Aside>\n  We recieve it.\n</Aside>', ['typo recieve 2:6']],
  ['<Card title="We recieve it" icon="recieve" />', ['typo recieve 1:17']],
  ['Say <span lang="fr">une adresse</span> or <code>recieve</code> to {user.recieve}.', []],
  ['<p spellCheck={false}>We recieve it.</p>\n\nAll is well.', []],
  ['{/* langspell:disable-next-line */}\nWe recieve it.\n\nIt is definately so.', ['typo definately 4:7']]
])('MDX: %j', async (value, expected) => expect(placed(await mdx(value))).toEqual(expected))

test('MDX: prose that only running the code could place is counted', async () => {
  const {data} = await mdx('Hello {ok ? "three more words" : ""}')
  expect(data.spelling.unchecked).toMatchObject([{reason: 'maybe-code', words: 3}])
})

test('raw HTML is read as the page will show it, and the tree stays as it was but for data', async () => {
  const result = await markdown('Say <span lang="fr">une adresse</span>.\n\n> <div>\n> Here\n> we recieve it.</div>')
  expect(placed(result)).toEqual(['typo recieve 5:6'])
  expect(result.messages[0].ancestors.map(({type}) => type)).toEqual(['root', 'element', 'raw'])
  expect(result.tree.children[0].children[2].data.language.tag).toBe('fr')
  expect(JSON.stringify(result.tree, (key, value) => (key === 'data' ? undefined : value))).toBe(result.before)
})

test('a node of an unknown type gets a notice', async () => {
  const tree = {
    type: 'root',
    children: [
      {type: 'text', value: 'Hello'},
      {type: 'shortcode', value: 'we recieve'}
    ]
  }
  const file = await new Promise((resolve) =>
    unified()
      .use(langspell, options)
      .run(tree, (_, __, file) => resolve(file))
  )
  expect(file.messages).toMatchObject([{ruleId: 'unreadable-text', reason: expect.stringContaining('shortcode')}])
})

test('checkFiles gives each document with its messages and notices', async () => {
  const pages = [page('We recieve it.'), page('All is well.'), page('Bore da', 'cy')]
  const files = await checkFiles(
    pages.map((content, index) => ({file: `${index}.html`, content})),
    {config: false, cache: false, failOn: 'typo'}
  )
  expect(files.map(({path, messages}) => [path, ...messages.map(({ruleId, fatal}) => `${ruleId} ${fatal}`)])).toEqual([
    ['0.html', 'typo true'],
    ['1.html'],
    ['2.html', 'no-dictionary undefined']
  ])
})

test("what a user's plugin changes gets its language afterwards", async () => {
  const markFrench = () => (tree) => {
    const paragraph = tree.children.at(-1).children.at(-1).children[0]
    if (paragraph.data.language.tag === 'en') paragraph.properties.lang = 'fr'
  }
  const input = {file: 'a.html', content: '<html lang="en"><p>Le lendemian'}
  const {findings} = await checkSite(input, {config: false, cache: false, rehypePlugins: [markFrench]})
  expect(findings).toMatchObject([{word: 'lendemian', lang: 'fr'}])
})

test('a plugin that is named by its module runs in workers, and again only when it or its imports change', async () => {
  const root = makeFolder({
    'langspell.config.json': {rehypePlugins: [['./tone.mjs', {log: 'runs.txt'}]], workers: 1},
    'tone.mjs': `import {appendFileSync} from 'node:fs'
      import {reason} from './reason.mjs'
      export default ({log}) => (_, file) => { appendFileSync(log, '.'); file.message(reason) }`,
    'reason.mjs': "export const reason = 'Too polite'",
    ...Object.fromEntries([1, 2, 3].map((name) => [`dist/${name}.html`, page('Hello')]))
  })
  const reasons = async () => (await langspellJson(root, [])).findings.map(({reason}) => reason).join()
  expect([await reasons(), await reasons(), read(root, 'runs.txt')]).toEqual([
    ...Array(2).fill('Too polite,Too polite,Too polite'),
    '...'
  ])
  writeFiles(root, {'reason.mjs': "export const reason = 'Curt'"})
  expect(await reasons()).toBe('Curt,Curt,Curt')
})

test('a module that is missing is refused by its name', async () => {
  await expect(checkSite([], {config: false, rehypePlugins: ['no-such-plugin']})).rejects.toThrow('"no-such-plugin"')
})
