import {describe, expect, test, vi} from 'vitest'
import {findingsIn} from '../../../../test/support/check.ts'
import {findPassages} from '../text/passages.ts'

const brief = (findings) =>
  findings.map(({rule, word, suggestions}) => `${rule} ${word} ${suggestions[0] ?? ''}`.trim())

describe('forbid', () => {
  const forbid = {
    'in order to': 'to',
    'e-mail': 'email',
    Github: 'GitHub',
    javascript: 'JavaScript',
    blacklist: 'blocklist',
    'e.g.': 'for example'
  }

  test('keeps the capital, and finds phrases across tags and lines', async () => {
    expect(brief(await findingsIn('<p>In <b>order</b>\n to E-MAIL it, e.g. by e&#x2011;mail</p>', {forbid}))).toEqual([
      'forbidden-word In order to To',
      'forbidden-word E-MAIL EMAIL',
      'forbidden-word e.g. for example',
      'forbidden-word e‑mail email'
    ])
  })

  test('spares the right form, longer words, code and addresses', async () => {
    const body =
      '<p>GitHub, JavaScript, blacklisted, <code>blacklist</code>, /etc/blacklist, https://x.org/Github; but Github and Javascript</p>'
    expect(brief(await findingsIn(body, {forbid, words: ['Github']}))).toEqual([
      'forbidden-word Github GitHub',
      'forbidden-word Javascript JavaScript'
    ])
  })
})

describe('passages', () => {
  test('a paragraph in another language is one finding', async () => {
    expect(brief(await findingsIn('<p>Wir freuen uns auf Ihren Besuch. Das Haus ist jeden Tag geöffnet.</p>'))).toEqual(
      ['wrong-language Wir freuen uns auf Ihren de']
    )
  })

  test('a quotation is one finding, and a typo beside it is another', async () => {
    const body =
      '<p>The old sign by the door of the shop has a seperate line that says “no se puede aparcar delante de la puerta” in red.</p>'
    expect(brief(await findingsIn(body))).toEqual([
      'typo seperate separate',
      'wrong-language no se puede aparcar delante es'
    ])
  })

  test('loan words, names and listed words make no passage', async () => {
    expect(
      brief(
        await findingsIn('<p>Le serveur garde un buffer, un thread et un worker pour chaque client.</p>', {}, 'fr')
      ).join()
    ).not.toContain('wrong-language')
    expect(await findingsIn('<p>la vie est belle avec vous</p>', {words: ['la vie est belle avec vous']})).toEqual([])
  })

  test('jargon loads no other dictionary', () => {
    const text = 'the kubectl cronjob ingress sidecar'
    const words = [...text.matchAll(/\w+/g)].map(({0: word, index}) => ({
      start: index,
      end: index + word.length,
      isWrong: word !== 'the'
    }))
    const spellers = {languages: () => ['en', 'fr', 'de', 'es', 'it'], forTag: vi.fn()}
    expect(findPassages(words, text, 'en', spellers)).toEqual([])
    expect(spellers.forTag).not.toHaveBeenCalled()
  })
})
