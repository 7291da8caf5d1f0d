import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {repository} from '../../../../test/support/processes.ts'
import {readProse} from './read.ts'

/** Each text as `text`, with `¤` for a hole and `!` before one that may not be edited. Checks its places too. */
function textsOf(name, text, folder = '/nowhere', more = {}) {
  return readProse(text, {file: path.resolve(repository, folder, name), ...more}).texts.map((sourceText) => {
    for (const {0: word, index} of sourceText.text.matchAll(/\b[a-z]{3,}\b/g))
      expect(text.slice(sourceText.startOf(index), sourceText.endOf(index + word.length - 1))).toBe(word)
    const shown = sourceText.text
      .replaceAll('\0', '')
      .replace(/\ufffc+/g, '¤')
      .replace(/\s+/g, ' ')
      .trim()
    return `${sourceText.objection ? '!' : ''}${sourceText.lang ? `[${sourceText.lang}]` : ''}${shown}`
  })
}

test.each([
  [
    'a.md',
    '# One *two*\n\nsee [three](/x "four") `x`\n\n```\nx\n```\n\n| five |\n| - |\n| six |',
    ['One two', 'see three ¤', 'four', 'five', 'six']
  ],
  [
    'a.md',
    '> one\r\n> two[^1]\r\n\r\n[^1]: three four\r\n\r\n[five]\r\n\r\n[five]: /x',
    ['one two¤', '¤ three four', '!five']
  ],
  ['a.md', '```\n{{\n```\n\none\n\n```\n}}\n```', ['one']],
  ['a.md', '{\n  "tags": ["one two"],\n  "title": "three"\n}\n\nfour', ['!one two', 'three', 'four']],
  [
    'a.mdx',
    'export function A() {\n\n  return t(\'one two\')\n}\n\n<Tab label="three">\n\n    four {x}\n\n</Tab>',
    ['!one two', 'three', 'four ¤']
  ],
  ['a.mdx', '## one {#x}\n\n<Translate>two</Translate>', ['one ¤', '!two']],
  [
    'a.njk',
    '<td>one {{ "}} two" | t }} three</td>{% trans %}four{% endtrans %}{# x #}',
    ['one ¤ three', '!}} two', '!four']
  ],
  [
    'a.tsx',
    "const a = <p className='x y'>one{' '}<b>two</b> {ok ? 'three' : t('four')} {k === 'x y'}<code>x</code></p>",
    ['one two ¤ ¤', 'three', '!four']
  ],
  ['a.yml', "a: 'it''s one'\nb: >\n  two\n  three\nslug: x y", ["it's one", 'two three']],
  ['a.toml', "a = \"one\\ttwo\"\n[b]\ntitle = '''three'''", ['one two', 'three']],
  ['a.po', 'msgid "x y"\nmsgid_plural "x"\nmsgstr[0] "one %s "\n"two"\nmsgstr[1] "three"', ['one ¤ two', 'three']],
  [
    'a.ftl',
    '# x\na = one { $x }\n    .title = { $n ->\n [one] two\n *[other] three\n}\n',
    ['one ¤', '¤', 'two', 'three']
  ],
  ['a.properties', '# x\na.b = one \\\n  two {0}\nc:three', ['one two ¤', 'three']]
])('reads %s (%#)', (name, text, expected) => expect(textsOf(name, text)).toEqual(expected))

describe.each([
  ['no compiler', '/nowhere'],
  ['its compiler', 'test/hosts/frameworks']
])('with %s', (_, folder) => {
  test('reads Vue', () => {
    const text = `<template><p :a="x" title="one">é two {{ a < b ? 'three' : t('x') }} <i lang="de">vier</i></p></template>\n<script setup>const text = 'five six'</script>`
    expect(textsOf('a.vue', text, folder)).toEqual(['one', 'é two ¤', 'three', '!x', '[de]vier', 'five six'])
  })

  test('reads Svelte', () => {
    const text = `<script lang="ts">import A from './A.svelte'</script>\n{#if a > b}<p title="one {x}">é two {ok ? 'three' : ''}</p>{:else}<p>four</p>{/if}<style>p {a: b}</style>`
    expect(textsOf('a.svelte', text, folder)).toEqual(['one ¤', 'é two ¤', 'three', 'four'])
  })
})

test.each(['/nowhere', 'test', 'test/hosts/astro-current'])('reads Astro with the compiler that %s has', (folder) => {
  const text = `\n---\nconst a = t('one two')\n---\n<p title="é three">é four &amp; {ok ? 'five' : <b>six</b>}</p><table><tr><td>seven</td></tr></table>`
  expect(textsOf('a.astro', text, folder)).toEqual(['!one two', 'é three', 'é four & ¤', 'five', 'six', 'seven'])
})

test.each([
  ['{{n}} one $t(a.b) <0>two</0> %{x} %(y)s %1$s $USER$ @:c.d', ['¤ one ¤ ¤two¤ ¤ ¤ ¤ ¤ ¤']],
  ['one | two {n}', ['one', 'two ¤']],
  [
    "l'{x} one {n, plural, offset:1 =0 {two} other {# three {g, select, a {four} other {five}}}}",
    ["l'¤ one", 'two', '¤ three', 'four', 'five']
  ]
])('takes the syntax out of the message %s', (message, expected) => {
  expect(textsOf('a.json', JSON.stringify({id: message}), undefined, {isTranslation: true})).toEqual(expected)
})

test.each([
  ['a.json', '{"a": 1,\n"b" 2}'],
  ['a.yml', 'a: 1\nb: "x'],
  ['a.po', 'msgid "a"\nmsgstr "b'],
  ['a.ftl', 'a = b\nc d'],
  ['a.mdx', 'a\n<b =>'],
  ['a.md', '---\na: "x\n---\n']
])('says where %s is broken', (name, text) => {
  expect(() => textsOf(name, text)).toThrow(
    expect.objectContaining({offset: expect.toSatisfy((at) => at > text.indexOf('\n'))})
  )
})
