import fc from 'fast-check'
import {expect, test} from 'vitest'
import {checkPage, findingsIn, wordsIn} from '../../../../test/support/check.ts'
import {page} from '../../../../test/support/files.ts'

test.each([
  ['joins across tags and comments', '<i>riv</i>er bri<!-- -->dge <b>c</b>astel', ['castel']],
  [
    'takes minified neighbours one by one',
    '<a>News</a><a>Contcat</a><a>FAQ</a> <span>blue</span><span>rivver</span>',
    ['Contcat', 'rivver']
  ],
  ['groups pieces', '<a><b>n</b>ews</a><a>about</a>', []],
  ['parts at controls and images', 'save<button>cancel</button>left<img src="a">right', []],
  ['parts at a change of language', 'the<span lang="fr">maison</span>', []],
  ['skips ruby text, and joins around it', '<ruby>riv<rp>(</rp><rt>qqz</rt><rp>)</rp>er</ruby>', []],
  [
    'skips what holds no prose',
    '<template>qqz</template><textarea>qqz</textarea><math><mi>qqz</mi></math><iframe><p>qqz</iframe><var>qqz</var>',
    []
  ],
  [
    'reads noscript and SVG text',
    '<noscript><p>enabel</p></noscript><svg><title>chartt</title><text>ax<tspan>is</tspan></text><text>top</text></svg>',
    ['enabel', 'chartt']
  ],
  [
    'skips endings of code',
    '<code>Map</code>ped, un<code>Set</code>, <code>x</code>’ll, <code>a</code>-basedd',
    ['basedd']
  ],
  ['skips raised and lowered endings', 'the 21<sup>st</sup> CO<sub>max</sub> <sup>a longer notte</sup>', ['notte']],
  [
    'skips a language menu',
    '<a href="/ko/">ko</a> <a hreflang="de">Deutsch</a> <a hreflang="pt-BR">pt-br</a> <a hreflang="de">Sprche</a>',
    ['Sprche']
  ],
  [
    'turns checking back on',
    '<pre>qqz <span translate="yes">commennt</span></pre><div spellcheck="true"><code>qqz</code></div>',
    ['commennt']
  ],
  [
    'knows a list of Total Validator codes',
    '<p class="-tv-ignore:W850:E031">qqz</p><p class="-tv-ignore:W850">wwq</p>',
    ['wwq']
  ]
])('%s', async (_, body, words) => expect(await wordsIn(body)).toEqual(words))

test('selectors, and shouldCheck with the last word', async () => {
  const body =
    '<nav><p>aaq</p><p class="on">bbq<b>q</b></p></nav><code id="yes">ccq</code><aside><p spellcheck="true">ddq</p></aside>'
  const selectors = {ignoreSelectors: ['body > nav'], checkSelectors: ['nav .on']}
  expect(await wordsIn(body, selectors)).toEqual(['bbqq', 'ddq'])
  const shouldCheck = (node, ancestors) =>
    node.properties.id === 'yes'
      ? true
      : node.tagName === 'aside' && ancestors.at(-1).tagName === 'body'
        ? false
        : undefined
  expect(await wordsIn(body, {...selectors, shouldCheck})).toEqual(['bbqq', 'ccq'])
})

test('counts the prose that markup turned off', async () => {
  const {summary, notices} = await checkPage('<html lang="en" translate="no"><p>Three good words</p>')
  expect([summary.unchecked, notices[0].rule]).toEqual([
    [{reason: 'turned-off', pages: 1, words: 3}],
    'nothing-checked'
  ])
})

test('finds attributes at their place', async () => {
  const body = `<input type=submit value=Sennd title='a &amp; bbq&#x71;'><input value="qqz">\n<textarea placeholder="Writte"></textarea><meta property="og:title" content="Wellcome">`
  const findings = await findingsIn(body, {check: {attributes: true}})
  expect(findings.map(({word, attribute, line, column}) => [word, attribute, line, column])).toEqual([
    ['Sennd', 'value', 2, 26],
    ['bbqq', 'title', 2, 47],
    ['Writte', 'placeholder', 3, 24],
    ['Wellcome', 'content', 3, 78]
  ])
})

test('inline tags inside a correct word add no finding', async () => {
  const words = fc.constantFrom(
    'extraordinary',
    'Wednesday',
    'couldn’t',
    'well-known',
    'JavaScript',
    'NASA',
    'h264',
    'index.html'
  )
  const cuts = fc.array(
    fc.tuple(
      fc.nat(12),
      fc.constantFrom('<b></b>', '</span><span>', '</span><a></a><span>', '<wbr>', '<!---->', '&shy;')
    ),
    {maxLength: 4}
  )
  await fc.assert(
    fc.asyncProperty(words, cuts, async (word, marks) => {
      const cut = [...word].map((letter, index) => letter + (marks.find(([at]) => at === index)?.[1] ?? '')).join('')
      expect(await wordsIn(`<p>one <span>${cut}</span> day</p>`)).toEqual([])
    }),
    {seed: 2, numRuns: 200}
  )
})

test('each position slices to its word', async () => {
  const filler = fc.constantFrom(
    'the ',
    '&amp; ',
    '&nbsp;',
    '&eacute ',
    '&#x1F600; ',
    '😀 ',
    '\r\n',
    '\r',
    '\n',
    '\t',
    '<b> ',
    '</b> ',
    '</i> ',
    '<br>',
    '<p>',
    '<!-- qqzzk --> ',
    '<pre>\n</pre>',
    '<table>',
    '<td>',
    '</table>',
    '< ',
    '& ',
    '\0 '
  )
  const word = fc.constantFrom('qqzzk ', 'wwxvb, ', '“zzqél” ')
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(filler, filler, word), {maxLength: 40}), async (pieces) => {
      const html = page(pieces.join(''))
      const lines = html.split(/\r\n?|\n/)
      const {findings} = await checkPage(html, {check: {context: false}})
      expect(findings).toHaveLength(pieces.filter((piece) => /^(?:qq|ww|“)/.test(piece)).length)
      for (const {word, line, column} of findings)
        expect(lines[line - 1].slice(column - 1, column - 1 + word.length)).toBe(word)
    }),
    {seed: 3, numRuns: 200}
  )
})
