import {describe, expect, test} from 'vitest'
import {textsOf} from '../../../../test/support/texts.ts'

test.each([
  [
    'a.md',
    '# One *two*\n\nsee [three](/x "four") `x`\n\n```\nx\n```\n\n| five |\n| - |\n| six |',
    ['One two', 'see three ¤', 'four', 'five', 'six']
  ],
  [
    'a.md',
    '> one\r\n> two[^1]\r\n\r\n[^1]: three four\r\n\r\n[five]\r\n\r\n[five]: /x',
    ['one two¤', 'three four', '!five']
  ],
  ['a.md', '```\n{{\n```\n\none\n\n```\n}}\n```', ['one']],
  ['a.md', '{\n  "tags": ["one two"],\n  "title": "three"\n}\n\nfour', ['?one two', 'three', 'four']],
  [
    'a.mdx',
    'export function A() {\n\n  return t(\'one two\')\n}\n\n<Tab label="three">\n\n    four {x}\n\n</Tab>',
    ['!one two', 'three', 'four ¤']
  ],
  ['a.mdx', '## one {#x}\n\n<Translate>two</Translate>', ['one ¤', '!two']],
  [
    'a.njk',
    '<td>one {{ "}} two" | t }} three</td>{% trans %}four{% endtrans %}{# x #}',
    ['one ¤ three', '?}} two', '!four']
  ],
  [
    'a.tsx',
    "const a = <p className='x y'>one{' '}<b>two</b> {ok ? 'three' : t('four')} {k === 'x y'}<code>x</code></p>",
    ['one two ¤ ¤', 'three', '?four']
  ],
  ['a.yml', "a: 'it''s one'\nb: >\n  two\n  three\nslug: x y", ["?it's one", '?two three']],
  ['a.toml', "a = \"one\\ttwo\"\n[b]\ntitle = '''three'''", ['?one two', 'three']],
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
    expect(textsOf('a.vue', text, folder)).toEqual(['one', 'é two ¤', 'three', '?x', '[de]vier', '!five six'])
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
  ['a.xlf', '<xliff>\n<file></xliff>'],
  ['a.mdx', 'a\n<b =>']
])('says where %s is broken', (name, text) => {
  expect(() => textsOf(name, text)).toThrow(
    expect.objectContaining({offset: expect.toSatisfy((at) => at > text.indexOf('\n'))})
  )
})

test.each([
  ['a.po', 'msgid "a"\nmsgstr "one\n\nmsgid "b"\nmsgstr "two"', ['#msgid "a" msgstr "one', 'two']],
  ['a.ftl', 'one two\nb = three', ['#one two', 'three']],
  ['a.json', '{"a": "{n, plural, one {one} other two}", "b": "three"}', ['#{n, plural, one {one} other two}', 'three']],
  ['a.md', '---\ntitle: "one\n---\n\ntwo', ['#title: "one', 'two']],
  ['a.md', 'one\n\n```js\ntwo\n\nthree', ['one', '#two three']],
  ['a.md', 'one\n\n<!-- two\n\nthree', ['one', '#<!-- two three']],
  ['a.md', 'one <script> two\n\nthree', ['one', '#¤ two', 'three']],
  ['a.svelte', '<p>one</p>{#if a <p>two</p>', ['one', '#{#if a ¤two¤']]
])('a part of %s that cannot be read costs only itself (%#)', (name, text, expected) => {
  expect(textsOf(name, text, undefined, {isTranslation: name.endsWith('json')})).toEqual(expected)
})

test.each([
  ['a.json', `{"a": "{n, plural, one {one '{' two} other {three '}'}}"}`, ["one '{' two", "three '}'"]],
  ['a.json', '{"a": "one <script> two"}', ['one ¤ two']],
  ['a.properties', "a=one can''t {0,choice,0#two|1<three}", ["one can't ¤", 'two', 'three}']],
  ['a.yml', 'a: \'one\ntwo\'\nb:\n  - "three\nfour"\n', ['one two', 'three four']],
  ['a.po', '#, fuzzy\nmsgid "one two"\nmsgstr "x"\n\nmsgid "x"\nmsgstr "three"', ['!one two', 'three']],
  ['a.po', '# x\rmsgid "x"\rmsgstr "one"\r', ['one']],
  [
    'a.xlf',
    `<xliff><file source-language="en" target-language="de"><trans-unit id="a"><source>x</source><note>x y</note>
    <target>one <x id="b"/> <g>two</g> &amp; <![CDATA[<b>three</b>]]></target></trans-unit></file></xliff>`,
    ['[de]one ¤ two & three']
  ],
  [
    'a.xliff',
    '<xliff srcLang="en"><unit id="a"><segment><source>one <ph/></source></segment></unit></xliff>',
    ['![en]one ¤']
  ]
])('reads the messages of %s (%#)', (name, text, expected) => {
  expect(textsOf(name, text, undefined, {isTranslation: true})).toEqual(expected)
})

test.each([
  [
    "t('One two'); i18n.t('a.b', 'Three'); t('x', {defaultValue: 'Four', name: 'x y'})",
    ['!One two', '?a.b', '!Three', '?x', '!Four', '?x y']
  ],
  ['msg`One $' + "{x}`; pgettext('x y', 'Two'); ngettext('Three', 'Four', n)", ['!One ¤', '!Two', '!Three', '!Four']],
  ["a = [{label: 'One', text: 'px-2 text-sm', context: 'x y'}]", ['One', '?px-2 text-sm', '?x y']],
  ['<M defaultMessage="one {x} {n, plural, other {two}}" />', ['!one ¤', '!two']],
  ['<><T>one</T><p i18n>two</p><p translate="yes">three</p></>', ['!one', '!two', 'three']]
])('finds the source language in %s', (text, expected) => expect(textsOf('a.tsx', text)).toEqual(expected))

describe.each(['/nowhere', 'test/hosts/frameworks', 'test'])('in a component under %s', (folder) => {
  test.each([
    ['a.vue', '<template lang="pug">\np(v-if="one") two\n</template>', ['#p(v-if="one") two']],
    ['a.vue', `<template><p v-translate>one</p><a @click="go($t('Two'))" /></template>`, ['!one', '!Two']],
    [
      'a.vue',
      '<docs>x {{ <b></docs><i18n lang="json5">{fr: {a: "one"}}</i18n><template>two</template>',
      ['[fr]one', 'two']
    ],
    ['a.vue', '<!-- <script> --><script generic="T extends A<B>">const title = "One two"</script>', ['!One two']],
    [
      'a.svelte',
      `<p>{a.replace(/'/g, '')} one</p>\n<script>if (a) { const title = 'Two three' }</script>`,
      ['¤ one', '!Two three']
    ],
    [
      'a.astro',
      '<!-- x -->\n---\n// --- x\nconst title = `One\n---\ntwo`\n---\n<p>three</p>',
      ['!One --- two', 'three']
    ]
  ])('no key or script of %s may be edited (%#)', (name, text, expected) => {
    expect(textsOf(name, text, folder)).toEqual(expected)
  })
})

test.each([
  ['a.json5', `${'['.repeat(50_000)}`],
  ['a.toml', `a = ${'['.repeat(50_000)}${']'.repeat(50_000)}`],
  ['a.yml', `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`],
  ['a.xlf', '<a>'.repeat(50_000)],
  ['a.ftl', `a = ${'{'.repeat(50_000)}`],
  ['a.tsx', `a = ${'<b>'.repeat(50_000)}`],
  ['a.md', `${'> '.repeat(3000)}a`]
])('names the limit when %s is too deep', (name, text) => {
  expect(() => textsOf(name, text)).toThrow('deeper than the limit of 1,000')
})

test('MDX has a limit of its own', () => {
  expect(() => textsOf('a.mdx', 'one\n\n'.repeat(300_000))).toThrow('1 MB for MDX')
})
