import {symlinkSync} from 'node:fs'
import path from 'node:path'
import {gzipSync} from 'node:zlib'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {checkPage, checkProject, wordsOf} from '../../../../test/support/check.ts'
import {latin1, makeFolder, page, utf16} from '../../../../test/support/files.ts'
import {checkSite} from '../index.ts'

describe('decoding', () => {
  const text = '<p lang="fr">Un cœur, l’été, chaudd</p>'
  const in1252 = latin1(text.replace('œ', '\x9c').replace('’', '\x92'))
  const after = (head) => Buffer.concat([latin1(head), in1252])

  test.each([
    ['UTF-8 with a mark that overrules the meta', Buffer.from(`\ufeff<meta charset="latin1">${text}`)],
    ['UTF-16BE', utf16(text).swap16()],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['UTF-8 that claims to be UTF-16', Buffer.from(`<meta charset="utf-16">${text}`)],
    ['undeclared Windows-1252', in1252],
    [
      'Latin-1 by http-equiv, read as browsers do',
      after('<meta http-equiv=Content-Type content="text/html; charset=ISO-8859-1">')
    ],
    [
      'a declaration after a long comment',
      Buffer.concat([
        latin1(`<!-- <meta charset=koi8-r> ${'.'.repeat(2000)} --><meta charset=macintosh><p lang="fr">`),
        Buffer.from([0x8e, 0x74, 0x8e]),
        latin1(' chaudd')
      ])
    ],
    [
      'an XML declaration',
      Buffer.concat([
        latin1('<?xml version="1.0" encoding="iso-8859-15"?>'),
        latin1('<p lang="fr">Un c\xbdur chaudd</p>')
      ])
    ]
  ])('%s', async (_, bytes) => expect(wordsOf(await checkPage(bytes))).toEqual(['chaudd']))

  test('a byte that is wrong in the declared encoding gets a notice', async () => {
    expect(await checkPage(latin1(page('A café day')))).toMatchObject({
      findings: [],
      notices: [{rule: 'invalid-bytes'}]
    })
  })

  test('a mark does not count as a column', async () => {
    expect((await checkPage(Buffer.from('\ufeff<p lang="en">rivver'))).findings[0].column).toBe(14)
  })

  test('self-closed XHTML tags do not swallow the page', async () => {
    const xhtml =
      '<html xmlns="http://www.w3.org/1999/xhtml" lang="en"><head><title/><style/></head><body><code/><textarea/>rivver<br/><![CDATA[brigde]]></body></html>'
    expect(wordsOf(await checkPage(xhtml))).toEqual(['rivver', 'brigde'])
  })
})

describe('limits', () => {
  test('pages that cannot be read are named with the cause, and the others are checked', async () => {
    const root = makeFolder({
      'langspell.config.json': {},
      'site/good.HTM': page('rivver'),
      'site/deep.html': page('<div>'.repeat(1001)),
      'site/nearly.html': page(`${'<div>'.repeat(990)}brigde`),
      'site/huge.html': Buffer.alloc(32 * 1024 * 1024 + 1, 'a '),
      'site/packed.html': gzipSync(page('The quick brown fox jumps over the lazy dog'))
    })
    symlinkSync(path.join(root, 'site'), path.join(root, 'site/loop'), 'junction')
    symlinkSync(path.join(root, 'gone'), path.join(root, 'site/vanished.html'), 'junction')
    const report = await checkProject(root)
    expect(wordsOf(report)).toEqual(['rivver', 'brigde'])
    expect(report.notices.map(({rule, message}) => `${rule} ${message.split('/').at(-1)}`)).toEqual([
      'unreadable-page deep.html: its elements are nested deeper than the limit of 1,000',
      'unreadable-page huge.html: it is larger than the limit of 32 MB',
      'unreadable-page packed.html: it is a binary file, not HTML',
      'unreadable-page vanished.html: it does not exist'
    ])
  })

  test('unclosed tags cannot multiply without limit', async () => {
    const unclosed = Array.from({length: 900}, (_, index) => `<b id=${index}>`).join('')
    expect((await checkPage(page(`<p>${unclosed}${'<p>a'.repeat(2000)}`))).notices[0].message).toContain(
      '1,000,000 extra elements'
    )
  })

  test('a folder that is not there is an error', () =>
    expect(checkSite('no-such-folder', {config: false})).rejects.toThrow(
      'Cannot check no-such-folder: it does not exist'
    ))

  test('one giant paragraph keeps all of its findings', async () => {
    const {findings} = await checkPage(page(`<p>${'the rivver &amp; '.repeat(100_000)}</p>`))
    expect([findings.length, findings.at(-1).column]).toEqual([100_000, 8 + 17 * 99_999])
  })

  test('any input gives a report', async () => {
    const text = fc.string({
      unit: fc.oneof(
        fc.string({unit: 'binary', maxLength: 2}),
        fc.constantFrom('<', '>', '&#xD800;', "'", '-', '.', ' ', '<b lang="', 'word', '\ud800')
      ),
      maxLength: 60,
      size: 'max'
    })
    const options = {
      defaultLanguage: 'en',
      suggestUnknown: true,
      forbid: {word: 'term'},
      check: {attributes: true, upperCase: true, mixedCase: true, withDigits: true}
    }
    await fc.assert(
      fc.asyncProperty(fc.oneof(text, fc.uint8Array({maxLength: 200, size: 'max'})), async (content) => {
        const {summary, notices} = await checkPage(content, options)
        expect(summary.words > 0 || notices.some(({rule}) => rule === 'nothing-checked')).toBe(true)
      }),
      {seed: 6, numRuns: Number(process.env.RUNS ?? 200)}
    )
  })
})
