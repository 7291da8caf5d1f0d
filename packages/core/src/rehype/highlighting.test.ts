import fc from 'fast-check'
import {expect, test} from 'vitest'
import {checkPage, wordsOf} from '../../../../test/support/check.ts'
import {page} from '../../../../test/support/files.ts'
import {withoutHighlighting} from './highlighting.ts'

const spans = '<span class="k">let</span> <span style="color:red">gardne</span>'

test('the spans in a code sample go, and the text after it stays where it was', () => {
  const html = `<pre><code class="js">${spans}</code></pre>after`
  const lean = withoutHighlighting(html)
  expect(lean.replace(/ +/g, ' ')).toBe('<pre><code class="js">let gardne</code></pre>after')
  expect(lean.indexOf('after')).toBe(html.indexOf('after'))
})

test('a selector still finds a span in code', async () => {
  const html = page('<pre><span class="comment">a rivver</span> brigde</pre>')
  expect(wordsOf(await checkPage(html, {checkSelectors: ['.comment']}))).toEqual(['rivver'])
})

test('a report is the same as from the whole tree', async () => {
  const piece = fc.constantFrom(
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
    'a gardne'
  )
  const check = {attributes: true}
  await fc.assert(
    fc.asyncProperty(fc.array(piece, {maxLength: 8}), async (pieces) => {
      const html = page(pieces.join(' '))
      const [lean, whole] = [await checkPage(html, {check}), await checkPage(html, {check, ignoreSelectors: ['.none']})]
      expect(lean).toEqual(whole)
    }),
    {seed: 5, numRuns: 150}
  )
})
