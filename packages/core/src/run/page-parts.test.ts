import fc from 'fast-check'
import {expect, test} from 'vitest'
import {checkPage, wordsOf} from '../../../../test/support/check.ts'
import {makeFolder, page} from '../../../../test/support/files.ts'
import {fakeGrammarServer} from '../../../../test/support/grammar-server.ts'
import {trimPage} from '../html/trim/trim-page.ts'

const spans = '<span class="k">let</span> <span style="color:red">gardne</span>'
/** Makes a landmark large enough to be checked apart. */
const padding = `data-padding="${'x'.repeat(1000)}"`
const wholeTree = {ignoreSelectors: ['.none']}

const themed = ({style = 'a', links = ['Home'], text = 'We recieve it.'}) =>
  `<!doctype html><html lang="en"><head>\n<link rel="stylesheet" href="/${style}.css">\n<script>${style}()</script></head><body>
  <nav ${padding}>${links.map((name) => `<a class="${style}" href="/${name}">${name}</a>`).join('\n')}</nav>
  <main><p class="${style}">${text}</p><pre><code><div class="ec-line">${spans}</div></code></pre></main></body></html>`

test('scripts, styles, highlighting and unread attributes go, and a landmark is a part of its own', () => {
  const html = themed({})
  const [main, nav] = trimPage(html)
  expect(main.html.replace(/\n */g, '')).toBe(
    '<!doctype html><html lang="en"><head></head><body><nav> </nav><main><p>We recieve it.</p><pre>let gardne  </pre></main></body></html>'
  )
  expect(nav.html).toBe('<!doctype html><html lang="en"><nav><a>Home</a></nav>')
  expect(main.offsetInPage(main.html.indexOf('recieve'))).toBe(html.indexOf('recieve'))
  expect(trimPage(themed({style: 'longer', links: ['Home', 'News']}))[0].html).toBe(main.html)
})

test('parts that come from the cache are reported at their new places', async () => {
  const cache = makeFolder()
  for (const change of [
    {},
    {style: 'longer'},
    {links: ['Home', 'Seperate']},
    {links: ['Seperate'], text: 'A gardden.'}
  ])
    expect(await checkPage(themed(change), {cache})).toEqual(await checkPage(themed(change), wholeTree))
})

test('a selector still finds a span in code', async () => {
  const html = page('<pre><span class="comment">a rivver</span> brigde</pre>')
  expect(wordsOf(await checkPage(html, {checkSelectors: ['.comment']}))).toEqual(['rivver'])
})

const pieces = fc.constantFrom(
  `<pre>${spans}</pre>`,
  `<code>${spans}</code>`,
  `<pre spellcheck="true">${spans}</pre>`,
  `<CODE translate=yes>${spans}</CODE>`,
  `<pre data-a="a>b" spellcheck>${spans}</pre>`,
  `<pre>${spans}<span spellcheck="true">brigde</span></pre>`,
  `<pre>${spans}<!-- langspell-ignore rivver --></pre>`,
  '<code><span class="a\nb">x</span></code>',
  '<code>x</span></code>',
  '<code><span>x</code>',
  `<abbr title='<b>a</b> <code>${spans}</code> rivver'>`,
  `<textarea spellcheck="true"><code>${spans}</code></textarea>`,
  `<select><option><code>${spans}</code></select>`,
  '<span spellcheck="false">',
  '<span lang="de">',
  '<p>',
  '\r\n',
  'the rivver',
  'a gardne',
  `<pre><div class="ec-line">${spans}</div><div>rivver</div></pre>`,
  '<pre><span>&</span><span>amp;</span><span><</span><span>p>gardne</span></pre>',
  '<code>{{ name }}</code>',
  '{{ name }}',
  '&amp;nbsp; it',
  '<code>&amp;lt;</code>',
  '<i v-if="a"></i>',
  '<a class="a"title="a rivver"href=//rivver.example>rivver</a>',
  '<a id=a href="/de/">de</a>',
  '<b class="a" class="sr-only">riv</b>ver',
  'riv<b class="b sr-only">ver</b>',
  '<i class="material-icons">brigde</i>',
  '<div class="fragment"><div class="line">brigde</div></div>',
  '<input id="a" type=submit value="a gardne"/>',
  '<meta id="a" name="description" content="a rivver">',
  '<svg><title>rivver</title><style>a{}</style><path d="M0"/><text y=1 x="1">gar<tspan x="1" y=2>den</tspan></text></svg>',
  '<svg><title/><desc id="a">rivver</desc></svg>',
  '<script>go("<p id=a>rivver")</script>',
  '<script><!-- <script> </script> rivver </script>',
  '<style>',
  '</p>',
  '</div>',
  '</body></html>',
  '<li><div><li>rivver</li></div></li>',
  '<li>the garden',
  '<p>the gardne</p>',
  '<p>the garden</p>',
  '<p>Wir sind heute nicht zu Hause</p>',
  'She have &eacute;clairs.',
  '<!-- langspell:disable -->',
  '<!-- langspell:disable-next-line -->\n',
  '<body lang="de">'
)
const wrappers = fc.constantFrom(
  ...['nav', 'aside', 'header', 'footer'].flatMap((name) => [
    `${name} ${padding}`,
    `${name} ${padding} title="rivver"`
  ]),
  'div class="a"',
  'div lang="de" id="a"',
  'div translate="no"',
  'div class="hljs"',
  'my-part',
  'blockquote',
  'p',
  'table'
)
const {markup} = fc.letrec((tie) => ({
  element: fc.tuple(wrappers, tie('markup')).map(([tag, inside]) => `<${tag}>${inside}</${tag.split(' ')[0]}>`),
  markup: fc.array(fc.oneof({maxDepth: 3}, pieces, tie('element')), {maxLength: 4}).map((each) => each.join(' '))
}))
const openings = fc.constantFrom(
  '<!doctype html><html lang="en"><head><title>A rivver</title> <link href="a"></head><body>',
  '<html lang=en class=a><head><meta charset=utf-8>gar<link rel=a>dne',
  '<html xmlns="http://www.w3.org/1999/xhtml" lang="en"><script src="a.js"/>',
  '<meta http-equiv="content-language" content="en">',
  ''
)

test('a report is the same as from the whole tree', async () => {
  const grammar = {server: (await fakeGrammarServer()).server}
  await fc.assert(
    fc.asyncProperty(openings, markup, fc.boolean(), async (opening, body, attributes) => {
      const options = {check: {attributes}, defaultLanguage: 'en', ...(body.includes('She have') && {grammar})}
      expect(await checkPage(opening + body, options)).toEqual(
        await checkPage(opening + body, {...options, ...wholeTree})
      )
    }),
    {seed: 5, numRuns: 300}
  )
})
