import rehypeParse from 'rehype-parse'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {makeFolder} from '../../../test/support/files.ts'
import langspell, {rehypeLanguage, rehypeObserve} from './index.ts'

async function process(contents, options = {}) {
  const processor = unified()
    .use(rehypeParse)
    .use(langspell, {config: false, ...options})
  const file = new VFile(contents)
  const tree = processor.parse(file)
  const before = structuredClone(tree)
  await processor.run(tree, file)
  return {tree, before, messages: file.messages}
}

test('adds a message at the place of each word', async () => {
  const {messages} = await process('<p lang="en">Tom&nbsp;&amp; I\n<b>rec</b>iev&#101; it</p>')
  expect(messages).toMatchObject([
    {
      source: 'langspell',
      ruleId: 'typo',
      actual: 'recieve',
      expected: ['receive'],
      fatal: false,
      place: {start: {line: 2, column: 4, offset: 33}, end: {line: 2, column: 20, offset: 49}}
    }
  ])
})

test('sets data.language on elements and text, and changes nothing else', async () => {
  const {tree, before} = await process('<p>a</p><code lang="FR_ca">b</code><i lang="jp">c</i>', {defaultLanguage: 'en'})
  const languages = []
  visit(tree, (node) => {
    if (node.type === 'root') return
    if (node.type === 'text') languages.push(node.data.language)
    expect(Object.keys(node.data)).toEqual(['language'])
    delete node.data
  })
  expect(languages).toEqual([
    {tag: 'en', source: 'defaultLanguage'},
    {tag: 'fr-CA', source: 'lang'},
    {source: 'lang', invalid: 'jp'}
  ])
  expect(tree).toEqual(before)
})

test('goes by the path and header of the file, and by failOn', async () => {
  const options = {pageLanguages: {'de/**': 'de'}, exclude: ['drafts'], failOn: 'typo'}
  expect((await process({path: 'de/a.html', value: 'Ein Fesnter'}, options)).messages).toMatchObject([
    {actual: 'Fesnter', fatal: true}
  ])
  expect(
    (await process({path: 'de/a.html', value: 'Une maison', data: {contentLanguage: 'fr'}}, options)).messages
  ).toEqual([])
  expect((await process({path: 'drafts/a.html', value: 'qqz'}, options)).messages).toEqual([])
})

test('says what went unchecked', async () => {
  expect((await process('<p>No language</p>')).messages.map(({ruleId, fatal}) => [ruleId, fatal])).toEqual([
    ['no-language', undefined],
    ['nothing-checked', undefined]
  ])
})

test('checks a tree that was not parsed from anything', async () => {
  const file = new VFile()
  const tree = {
    type: 'root',
    children: [{type: 'element', tagName: 'p', properties: {lang: 'en'}, children: [{type: 'text', value: 'a rivver'}]}]
  }
  await unified().use(langspell, {config: false}).run(tree, file)
  expect(file.messages).toMatchObject([{actual: 'rivver', place: undefined}])
})

test('says which inline options it cannot honour, and runs no plugin on the tree', async () => {
  const rehypePlugins = [() => (tree) => void tree.children.pop()]
  const options = {since: 'main', reporters: ['json'], rehypePlugins, cache: false, words: ['Zorvel']}
  const {messages, tree} = await process('<p lang="en">Zorvel</p>', options)
  expect(messages.map(({ruleId, fatal, reason}) => [ruleId, fatal, /`(\w+)`/.exec(reason)[1]])).toEqual(
    ['since', 'reporters', 'rehypePlugins'].map((name) => ['ignored-option', undefined, name])
  )
  expect(tree.children).toHaveLength(1)
})

test('is silent about such options in the config file, which the rest of the project needs', async () => {
  const cwd = makeFolder({'langspell.config.json': {since: 'main', reporters: ['json']}})
  expect((await process({cwd, value: '<p lang="en">Hello</p>'}, {config: undefined})).messages).toEqual([])
})

test('its two halves work by themselves, in their order', async () => {
  const file = new VFile({path: 'de/a.html', value: '<p>Ein Fesnter</p>'})
  const options = {config: false, pageLanguages: {de: 'de'}}
  const tree = unified().use(rehypeParse).parse(file)
  await expect(unified().use(rehypeObserve, options).run(tree, file)).rejects.toThrow('needs rehypeLanguage')
  await unified().use(rehypeLanguage, options).use(rehypeObserve, options).run(tree, file)
  expect(file.data.spelling.observations).toMatchObject([{word: 'Fesnter', lang: 'de', place: {start: {column: 8}}}])
})
