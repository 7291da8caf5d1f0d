import fc from 'fast-check'
import {expect, test} from 'vitest'
import {checkPage} from '../../../../test/support/check.ts'
import {fastFindings, referenceFindings, referenceTree} from '../../../../test/support/reference.mjs'
import {checkSite} from '../index.ts'
import {parseHtml} from './parse-html.ts'

const names =
  'p div b i a span span code pre table tr td caption select option li svg math title desc foreignObject mi script style textarea template noscript iframe xmp h1 button nobr form body html head ruby rt br'.split(
    ' '
  )
const attributes = [
  '',
  '',
  '',
  ' class="k"',
  ' lang=fr',
  " LANG='de'",
  ' spellcheck',
  ' translate="no"',
  ' title="a > wrnog&amp;"',
  ' a=b a=c',
  '/',
  ' xml:lang="es"',
  ' hidden data-n=1',
  ' class="hljs"'
]
const scraps = [
  'the ',
  'garden',
  'qqzzk',
  ' recieve ',
  'maison ',
  ' ',
  '\n',
  '\r\n',
  '&eacute;',
  '&amp',
  '&',
  '<',
  '</',
  '>',
  '"',
  '\0',
  '<!--',
  '-->',
  '<!-->',
  '--!>',
  '<![CDATA[',
  ']]>',
  '<?x?>',
  '</>',
  '<!doctype html>',
  '<span class="n">wwxvb</span>',
  '<div class="line"><a href="#">zzkw<span style="color:red">vvq</span></a></div>',
  '<em spellcheck="true">gardne</em>',
  '<pre><code>'
]
const piece = fc.oneof(
  fc.tuple(fc.constantFrom(...names), fc.constantFrom(...attributes)).map(([name, rest]) => `<${name}${rest}>`),
  fc.constantFrom(...names).map((name) => `</${name}>`),
  fc.constantFrom(...scraps),
  fc.constantFrom(...scraps)
)
const malformed = fc.array(piece, {maxLength: 40, size: 'max'}).map((pieces) => `<html lang="en">${pieces.join('')}`)

function shapeOf(node) {
  if (node.type === 'text') return node.value
  return node.children
    ? [
        node.tagName?.toLowerCase(),
        node.properties,
        node.content && shapeOf(node.content),
        ...node.children.map(shapeOf)
      ]
    : node.type
}

test('gives the tree that rehype-parse gives, for malformed HTML', () => {
  fc.assert(
    fc.property(malformed, (html) => {
      expect(shapeOf(parseHtml(html))).toEqual(shapeOf(referenceTree(html)))
    }),
    {seed: 4, numRuns: Number(process.env.RUNS ?? 1500)}
  )
})

test('gives the findings that the rehype plugin gives, for malformed HTML', async () => {
  const options = {config: false, check: {attributes: true}}
  const reference = referenceFindings(options)
  await fc.assert(
    fc.asyncProperty(malformed, async (html) => {
      expect(fastFindings(await checkPage(html, options))).toEqual(await reference(html))
    }),
    {seed: 5, numRuns: Number(process.env.RUNS ?? 300)}
  )
})

test('a page in UTF-8 gives the same findings from its bytes as from its text', async () => {
  const beyondAscii = fc.constantFrom(
    'é',
    '—',
    '😀',
    ' cafée ',
    '<img alt="’ wrnog é">',
    '<!-- cspell:ignore cafée -->'
  )
  const pages = fc.array(fc.oneof(piece, beyondAscii), {maxLength: 40, size: 'max'})
  const options = {config: false, cache: false, check: {attributes: true}}
  await fc.assert(
    fc.asyncProperty(pages, async (pieces) => {
      const html = `<html lang="en">${pieces.join('')}`
      const reportOn = (content) => checkSite({file: 'a.html', content}, options)
      expect(await reportOn(Buffer.from(html))).toEqual(await reportOn(html))
    }),
    {seed: 6, numRuns: Number(process.env.RUNS ?? 200)}
  )
})
