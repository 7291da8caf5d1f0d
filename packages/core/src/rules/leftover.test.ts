import {expect, test} from 'vitest'
import {checkPage, findingsIn} from '../../../../test/support/check.ts'
import {page} from '../../../../test/support/files.ts'

test.each([
  ['<p>By [object Object], on Invalid Date</p>', ['[object Object]', 'Invalid Date']],
  ['<title>undefined | Shop</title><td>NaN</td><p>Only $NaN today</p>', ['undefined', 'NaN', 'NaN']],
  ['<p>Dear {{ usrnm }}, {% if x %}hello</p>', ['{{ usrnm }}', '{% if x %}']],
  ['<p>It is **very good**, see [the map](/map).</p>', ['**very good**', '[the map](/map)']]
])('finds the leftovers in %s', async (body, words) => {
  expect((await findingsIn(body)).map(({rule, word}) => `${rule} ${word}`)).toEqual(
    words.map((word) => `leftover ${word}`)
  )
})

test.each([
  '<p>The value is undefined, or NaN, until it is set.</p>',
  '<p>You will see "[object Object]" there.</p>',
  '<td>undefined</td><pre>let a = undefined</pre>',
  '<p>Write {{ name }} there.</p><pre>{{ name }}</pre>',
  '<div v-cloak>{{ name }}</div>',
  '<p>Both 2**8 and a[i](x) work, and prices marked ** are new.</p>',
  '<p>Write &amp;amp; to escape it.</p>'
])('is quiet about %s', async (body) => expect(await findingsIn(body)).toEqual([]))

test('an entity that is escaped twice is a typo', async () => {
  expect(await findingsIn('<p>It isn&amp;#39;t a caf&amp;eacute; here.</p>')).toMatchObject([
    {suggestions: ["isn't"]},
    {suggestions: ['café']}
  ])
})

test('words in attributes and in capitals are counted until they are checked', async () => {
  const html = page('<h1>OUR BRED</h1><p aria-roledescription="a seperate slide">Hello</p>')
  expect((await checkPage(html)).summary.unchecked).toMatchObject([
    {reason: 'attributes', words: 3},
    {reason: 'upper-case', words: 2}
  ])
  const {summary, findings} = await checkPage(html, {check: {attributes: true, upperCase: true}})
  expect([summary.unchecked, findings.map(({word}) => word)]).toEqual([[], ['seperate']])
})
