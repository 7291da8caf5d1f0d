import langspell, {checkSite} from 'langspell'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {page} from './support/files.ts'

test('after remark-rehype, messages have their places in the Markdown', async () => {
  const markdown =
    '# Post\n\n> We \\*do\\* **recieve** it,\n> and and a seperate one.\n\n<!-- langspell:disable -->\n\nA gardn.\n'
  const processor = unified()
    .use(remarkParse)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(langspell, {config: false, defaultLanguage: 'en'})
  const messages = await new Promise((resolve, reject) =>
    processor.run(processor.parse(markdown), markdown, (error, _, file) =>
      error ? reject(error) : resolve(file.messages)
    )
  )
  expect(
    messages.map(({actual, line, column, place}) => [
      actual,
      line,
      column,
      markdown.slice(place.start.offset, place.end.offset)
    ])
  ).toEqual([
    ['recieve', 3, 15, 'recieve'],
    ['and and', 4, 3, 'and and'],
    ['seperate', 4, 13, 'seperate']
  ])
})

test('rehypePlugins run on each page before the check, and one that fails names the page', async () => {
  const drop = (tagName) => async (tree, file) => {
    if (file.path === 'bad.html') throw new Error('boom')
    const body = tree.children.at(-1).children.at(-1)
    body.children = body.children.filter((node) => node.tagName !== tagName)
  }
  const content = page('<p>We recieve it.</p><aside>A gardn</aside>')
  const pages = ['a.html', 'bad.html'].map((file) => ({file, content}))
  expect(await checkSite(pages, {config: false, cache: false, rehypePlugins: [[drop, 'aside']]})).toMatchObject({
    findings: [{word: 'recieve', line: 2, column: 7}],
    notices: [{rule: 'unreadable-page', message: 'Cannot check bad.html: one of the rehypePlugins failed: boom'}]
  })
})
