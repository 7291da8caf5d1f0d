import {expect, test} from 'vitest'
import {checkPage, wordsIn} from '../../../../test/support/check.ts'
import {page} from '../../../../test/support/files.ts'

const inSpans = (pieces) => pieces.map((piece) => `<span>${piece}</span>`).join('')

test.each([
  ['a span for each letter', `<h1>${inSpans([...'They recieve it'])}</h1>`, ['recieve']],
  ['a span for each word', `<h1>${inSpans(['We', 'recieve', 'goods'])}</h1>`, ['recieve']],
  ['lines of SVG', '<svg><text><tspan y="1">pack and</tspan><tspan y="9">recieve</tspan></text></svg>', ['recieve']],
  ['a class of editors', '<p class="code-line">They recieve it.</p>', ['recieve']],
  ['blocks after open code', '<p>Use a <code> here.</p><p>They recieve it.</p>', ['recieve']],
  ['a sidenote', '<p>We stir,<span class="marginnote">with care</span> and wait.</p>', []],
  ['an ending after a formula', '<p>See the <math><mi>n</mi></math>th row.</p>', []],
  ['Doxygen', '<div class="fragment"><div class="line">int widht;</div></div>', []]
])('%s', async (_, body, words) => expect(await wordsIn(body)).toEqual(words))

test.each(['<iframe/>', '<textarea>', '<!--'])('an unclosed %s gets a notice', async (opening) => {
  const {notices} = await checkPage(page(`<p>Hello</p>${opening}<p>They recieve it.</p>`))
  expect(notices).toMatchObject([{rule: 'unreadable-text', message: expect.stringContaining('is not closed')}])
})

test('what only a class calls code is counted', async () => {
  const {summary} = await checkPage(page('<p>Hello</p><div class="chroma">three more words</div>'))
  expect(summary.unchecked).toMatchObject([{reason: 'maybe-code', words: 3}])
})

test('a glob takes parentheses as they stand, and extensions in any case', async () => {
  const report = await checkPage(page('<p>They recieve it.</p>'), {exclude: ['(old)/*.html']}, {path: '(old)/A.HTML'})
  expect(report.findings).toEqual([])
})
