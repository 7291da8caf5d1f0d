import fc from 'fast-check'
import {expect, test} from 'vitest'
import {checkPage, wordsOf} from '../../../../test/support/check.ts'
import {makeFolder, page} from '../../../../test/support/files.ts'
import {bin, run} from '../../../../test/support/processes.ts'

const xhtml = (body) => `<html xmlns="http://www.w3.org/1999/xhtml" lang="en">${body}</html>`

test('in XHTML, each finding is at its word, whatever closes itself before it', async () => {
  const piece = fc.constantFrom(
    '<script src="a.js"/>',
    '<code/>',
    '<a id="a>b" />',
    '<textarea/>',
    '<br/>',
    '<svg><path d="M0"/></svg>',
    '<script>go("<script/>", "<![CDATA[")</script>',
    '<!-- <p/> -->',
    '<![CDATA[ a < b &amp; rivver ]]>',
    '<img alt="a rivver"/>',
    '<abbr title="a rivver"/>',
    '\r\n',
    ' &eacute; ',
    '<p>rivver</p>',
    ' rivver '
  )
  await fc.assert(
    fc.asyncProperty(fc.array(piece, {maxLength: 12}), async (pieces) => {
      const text = xhtml(`<body>${pieces.join(' ')}</body>`)
      const {findings} = await checkPage(text, {check: {attributes: true, context: false}})
      const written = text
        .split('\r\n')
        .flatMap((line, index) => [...line.matchAll(/rivver/g)].map((match) => [index + 1, match.index + 1]))
      expect(findings.map(({line, column}) => [line, column])).toEqual(written)
    }),
    {seed: 3, numRuns: 200}
  )
})

test('in HTML, a slash closes nothing', async () => {
  expect(wordsOf(await checkPage(page('rivver <code/>brigde')))).toEqual(['rivver'])
})

test('depth that end tags in comments hide is refused by name too', async () => {
  const {notices} = await checkPage(page('<span><!-- </span> -->'.repeat(20_000)))
  expect(notices[0].message).toContain('nested deeper than the limit of 1,000')
})

test('pages beyond a limit are refused within 256 MB, and the others are checked', async () => {
  const unclosed = Array.from({length: 900}, (_, index) => `<b id=${index}>`).join('')
  const root = makeFolder({
    'site/deep.html': page('<div>'.repeat(6_000_000)),
    'site/good.html': page('rivver'),
    'site/large.html': page('<i>a</i>'.repeat(400_000)),
    'site/many.html': page('<br>'.repeat(8_000_000)),
    'site/unclosed.html': page(`<p>${unclosed}${'<p>a'.repeat(100_000)}`)
  })
  const args = ['--max-old-space-size=256', bin, 'site', '--format', 'json', '--workers', '0']
  const {status, stdout} = await run(process.execPath, args, root)
  const report = JSON.parse(stdout)
  expect([status, wordsOf(report)]).toEqual([2, ['rivver']])
  expect(report.notices.map(({message}) => message)).toEqual([
    expect.stringMatching(/deep.*limit of 1,000$/),
    expect.stringMatching(/large.*more memory.*--max-old-space-size=\d+/),
    expect.stringMatching(/many.*1,000,000 elements/),
    expect.stringMatching(/unclosed.*1,000,000 extra elements/)
  ])
})
