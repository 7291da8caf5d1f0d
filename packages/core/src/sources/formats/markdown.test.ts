import {expect, test} from 'vitest'
import {textsOf} from '../../../../../test/support/texts.ts'

const fence = '```'

test.each([
  ['an admonition', '!!! tip inline end "one"\n\n    two\n\n        x y\n\nthree', ['one', 'two', '?x y', 'three']],
  ['tabs in a list', '- one\n\n    === "two"\n\n        ???+ note\n            three', ['one', 'two', 'three']],
  ['a definition and a footnote', 'one\n:   two\n\n    three\n\n  [^a]:\n    four', ['one', 'two', 'three', 'four']],
  ['PyMdown and mkdocstrings', '/// note | one\ntwo\n///\n\n::: a.b\n    x: y', ['one', 'two', '?x: y']],
  [
    'an abbreviation and a snippet',
    '*[X]: one\n\n--8<-- "x"\n\ntwo ++ctrl+alt++ ==three==',
    ['one', '?x', 'two ¤ three']
  ],
  [
    'nested directives',
    `\`${fence}{figure} x.png\n:class: x\n:alt: one\n\n${fence}{tip} two\nthree\n${fence}\n\`${fence}\nfour`,
    ['one', 'two', 'three', 'four']
  ],
  ['an unknown directive', ':::{x}\none\n:::\ntwo', ['?:::{x} one :::', 'two']],
  [
    'roles and labels',
    '(x-y)=\n# one\n\n{ref}`two <x>` {math}`x y` {guilabel}`three`',
    ['one', 'two ¤ three', '?`x y`']
  ],
  ['wiki links', '[[x|one]] [[two three]] [[toc]] ![[x.png]] four', ['¤ ¤ ¤ ¤ four', '!one', '!two three', '?toc']],
  ['formulas', 'one $a_b$ \\(x^y\\)\n\n$$\nx\n- y\n$$\n\n$5 two $9', ['one ¤ ¤', '$5 two $9']],
  ['prose between dollars', 'one $two three$ four', ['one ¤ four', '?$two three$']],
  ['attributes', '# one { #x .y }\n\n[two](x){ target=_blank }', ['one ¤', 'two¤']],
  [
    "Docusaurus's Markdown",
    `import A from 'a'\n\n:::tip[one]\ntwo {/* x */}\n:::\n\n<Tab>\n${fence}\nx\n\nx\n${fence}\n</Tab>\n\nthree`,
    ['one', 'two', 'three']
  ],
  ['Markdown in HTML', '<div markdown>\none `x y` [two](x)\n</div>', ['one ¤ [two]¤']],
  ['a label that may be defined elsewhere', 'one [two three] four[s]', ['one [two three] four[s]']],
  ['a code span that a table cuts', '| a | b |\n| - | - |\n| `one | two` |', ['a', 'b', '!`one', '!two`']],
  ['what has no text', 'to ![](x) to [](x) to <i class="x"></i> to', ['to ¤ to ¤ to ¤ to']],
  ['CR line ends', `# one\r\r${fence}\rx\r${fence}\r\rtwo`, ['one', 'two']]
])('Markdown: %s', (_, text, expected) => expect(textsOf('a.md', text)).toEqual(expected))

test.each([
  ['comments', 'one <!-- { --> two\n\n<!--\n\n<x */\n-->\n\n`<!--` three `-->`', ['one ¤ two', '¤ three ¤']],
  ['formulas', '<Tab>\n\n      one $\\sqrt{a b}$\n\n</Tab>\n\n$$\n{a <b}\n$$', ['one ¤ ¤']],
  ['admonitions', ':::note[one]{.x}\n\ntwo\n\n:::', ['¤one¤', 'two']],
  [
    'an unwrapped block',
    `${fence}mdx-code-block\n<Tab label="one">\n${fence}\n\ntwo\n\n${fence}mdx-code-block\n</Tab>\n${fence}`,
    ['one', 'two']
  ],
  ['dollars in a script', '{$(a).b($)} one', ['¤ one']]
])("Docusaurus's MDX: %s", (_, text, expected) => expect(textsOf('a.mdx', text)).toEqual(expected))

test('a paragraph of thousands of links is read whole', () => {
  expect(textsOf('a.md', '[one](x) two *three*\n'.repeat(3000))).toEqual(['one two three '.repeat(3000).trim()])
})
