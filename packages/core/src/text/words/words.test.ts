import {expect, test} from 'vitest'
import {checkPage, wordsIn} from '../../../../../test/support/check.ts'
import {page} from '../../../../../test/support/files.ts'

test.each([
  ['addresses', 'ftp://qqz.example/a,(qqz) www.qqz.org/qqz mailto:qqz qqz@qqz.org'],
  ['paths and file names', '/usr/qqz ~/qqz ../qqz C:\\qqz src/qqz/lib qqz/ .qqzrc qqz.tar.gz *.qqz'],
  ['handles and identifiers', '@qqz #qqz $qqz qqz_qqz qqz() qqz::qqz --qqz -qqz &lt;qqz&gt; qqz=1'],
  ['hashes, versions and amounts', '9fceb02d 0xFFab 123e4567-e89b-12d3-a456-426614174000 v3 1.2.3-rc 10px 3rd 1990s'],
  ['emoji and symbols', '👩‍💻hello ℹ️note 5 µs nº 3 Acme™'],
  ['other scripts', 'Привет κόσμε שלום 你好 안녕'],
  ['pronunciations', '[ˈmɒdjuːl]'],
  ['pieces in brackets', 'file(s) (re)start [T]he r(eturn)'],
  ['clipped words', '’tis goin’ well'],
  ['prefixes', 'pre- and post-war, multi-user, un-American']
])('%s are not wrong words', async (_, body) =>
  expect(await wordsIn(`<p>${body}</p>`, {check: {withDigits: true}})).toEqual([])
)

test.each([
  [
    'en',
    'wait...whta, so--realy (perhapps) “quotted” either/orr *boldd*',
    ['whta', 'realy', 'perhapps', 'quotted', 'orr', 'boldd']
  ],
  ['en', 'see https://example.org—thenn HTML-basedd', ['thenn', 'basedd']],
  ['en', 'a Cyrillic lеtter', ['lеtter']],
  ['en', '設定はconfig.jsonとwindoww', ['windoww']],
  ['fr', 'l’URL puisqu’Anvers les étudiant·e·s ami(e)s d’abbord', ['d’abbord']],
  ['de', 'Sicherheits- und Kompilier-Optionen für Nutzer*innen usw. E-Maill', ['Maill']],
  ['de-CH', 'Schliessfach Massstab Strassse', ['Strassse']]
])('%s: %s', async (lang, body, words) => expect(await wordsIn(`<p>${body}</p>`, {}, lang)).toEqual(words))

test('special words are checked on request', async () => {
  const body = '<p>RIVER RIVVER myRiver myRivver rIVer river9</p>'
  expect(await wordsIn(body)).toEqual([])
  expect(await wordsIn(body, {check: {upperCase: true}})).toEqual(['RIVVER'])
  expect(await wordsIn(body, {check: {mixedCase: true}})).toEqual(['myRivver', 'rIVer'])
  expect(await wordsIn(body, {check: {withDigits: true}})).toEqual(['river9'])
})

test('ignorePatterns', async () => {
  const ignorePatterns = ['\\{\\{.*?\\}\\}', '/^todo.*?!/i', /zz\w+/]
  expect(await wordsIn('<p>TODO qqz! {{ qqz wwq }} zzqq vvq</p>', {ignorePatterns})).toEqual(['vvq'])
})

test('words in another script are counted as unchecked', async () => {
  expect((await checkPage(page('Hello добрый день'))).summary.unchecked).toEqual([
    {reason: 'other-script', lang: 'en', pages: 1, words: 2}
  ])
})
