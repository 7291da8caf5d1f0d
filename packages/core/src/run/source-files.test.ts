import path from 'node:path'
import {expect, test} from 'vitest'
import {checkProject} from '../../../../test/support/check.ts'
import {makeFolder, page} from '../../../../test/support/files.ts'
import {checkSite, formatReport} from '../index.ts'

async function check(files, config = {}, body = '<p>Hello.</p>') {
  const root = makeFolder({
    'langspell.config.json': {translations: 'i18n/**', ...config},
    'site/index.html': page(body),
    ...files
  })
  const report = await checkProject(root)
  return {...report, found: report.findings.map(({rule, word, lang, key}) => [rule, word, lang, key].join(' ').trim())}
}

test.each([
  ['its name', 'i18n/app.de.json', '{"a": "Eine Lieferrung"}', 'a'],
  ['its name with a region', 'i18n/messages_de_DE.properties', 'a = Eine Lieferrung', 'a'],
  ['its folder', 'i18n/de/nav.json', '{"a": ["Eine Lieferrung"]}', 'a.0'],
  ['its root key', 'i18n/all.yml', 'de:\n  a: Eine Lieferrung', 'a'],
  ['its header', 'i18n/fr.po', 'msgid ""\nmsgstr "Language: de_DE\\n"\nmsgid "a"\nmsgstr "Eine Lieferrung"', 'a'],
  ['an extension', 'i18n/de/messages.json', '{"a": {"message": "Eine Lieferrung", "description": "qwzx qwzx"}}', 'a'],
  [
    'the keys of a script',
    'i18n/ui.ts',
    "export const ui = {de: {a: 'Eine Lieferrung'}, en: {a: 'Hello'}} as const",
    'a'
  ],
  ['the names in a script', 'i18n/all.js', "const de = {a: 'Eine Lieferrung'}", 'a'],
  ['the locale of ARB', 'i18n/a.arb', '{"@@locale": "de", "a": "Eine Lieferrung", "@a": {"description": "qwzx"}}', 'a'],
  [
    'a POSIX locale',
    'i18n/a.po',
    'msgid ""\nmsgstr "Language: de_AT.UTF-8@euro\\n"\nmsgid "a"\nmsgstr "Eine Lieferrung"',
    'a'
  ],
  [
    'XLIFF',
    'i18n/a.xlf',
    '<xliff trgLang="de"><unit id="a"><segment><target>Eine Lieferrung</target></segment></unit></xliff>',
    'a'
  ],
  ['a script', 'i18n/de.ts', "import x from 'qwzx'\nexport default {a: {id: 'Eine Lieferrung'}}", 'a.id']
])('a translation gets its language from %s', async (_, name, text, key) => {
  expect((await check({[name]: text})).findings).toMatchObject([
    {word: 'Lieferrung', lang: expect.stringMatching(/^de/), key}
  ])
})

test('a namespace that looks like a language is none', async () => {
  const {found} = await check({'i18n/de/id.json': {a: 'Eine Lieferrung'}, 'i18n/en/id.json': {a: 'A delivery'}})
  expect(found).toEqual(['typo Lieferrung de a'])
})

test('untranslated messages are summed up by file, and are no typos', async () => {
  const en = {a: 'Address', b: 'Please choose another file for this', c: 'Name'}
  const report = await check({'i18n/en.json': en, 'i18n/de.json': en})
  expect(report.findings.map(({rule, key}) => `${rule} ${key}`)).toEqual(['wrong-language a', 'wrong-language b'])
  expect(formatReport(report)).toContain('2 untranslated messages: looks English, marked de; translate it')
})

test('a word that a translation coins after a rare one in its source is no typo, and a slip beside it is', async () => {
  const {found} = await check({
    'i18n/en.json': {a: 'Run the minification', b: 'The address is synced automagically'},
    'i18n/fr.json': {b: "L'addresse est synchronisée automagiquement", c: 'Lancer automatiquement'}
  })
  expect(found.filter((each) => / fr /.test(each))).toEqual([
    "typo L'addresse fr b",
    'unknown-word automagiquement fr b'
  ])
})

test('a file in a dialect gets one notice, and typos only in sentences that are otherwise right', async () => {
  const swiss = `Grüezi mitenand! Öppis isch lätz gloffe. Chasch eus aalüüte. Dini Iistellige sind erfolgriich gspeicheret.
    Wotsch würklich ufhöre? De Dienscht isch gstoppt. Zum Bispiel d Startsiite. Nöd verfüegbar. Bitte überprüefe.
    Chuchichäschtli ufruume. Zmorge und Znüni poschte. Gopfertami nomal! Härdöpfel, Nidle und Anke. Mir gönd poschte.
    Uf Widerluege. Äxgüsi, nüüt gfunde. Luegsch nomol? Es Bitzeli zrugg. Tschüss zäme. Gömmer hei? Chunnsch druus?`
  const {findings, notices} = await check({
    'i18n/de.json': {
      ...Object.fromEntries(swiss.match(/\S+(?: \S+){0,2}/g).map((text, index) => [`a${index}`, text])),
      b: 'Wir schicken Ihnen morgen die Rechnnung für das ganze Jahr.'
    },
    'i18n/de-AT.json': {b: 'Eine Lieferrung'}
  })
  expect(findings.filter(({rule}) => rule === 'typo').map(({word}) => word)).toEqual(['Lieferrung', 'Rechnnung'])
  expect(notices.filter(({rule}) => rule === 'unknown-language')).toMatchObject([
    {lang: 'de', file: expect.stringMatching(/de\.json$/)}
  ])
})

test('a placeholder is compared with those of all plural forms in the source language', async () => {
  const {findings} = await check({
    'i18n/en.json': {a_one: 'A loaf for {{name}}', a_other: '{{count}} loaves for {{name}}'},
    'i18n/fr.json': {a_one: '{{count}} pain pour {{name}}', a_many: '{{count}} pains pour {{nom}}'}
  })
  expect(findings).toMatchObject([{rule: 'leftover', word: '{{nom}}', suggestions: ['{{name}}'], key: 'a_many'}])
})

test('a broken file is reported with its line, and the others are checked', async () => {
  const {found, notices} = await check({
    'i18n/en.json': '{\n"a": }',
    'i18n/de.json': {a: 'Eine Lieferrung'},
    'i18n/fr.json': `${'['.repeat(2000)}`
  })
  expect(found).toEqual(['typo Lieferrung de a'])
  expect(notices.map(({message}) => message)).toEqual([
    expect.stringContaining('at line 2'),
    expect.stringContaining('deeper than the limit')
  ])
})

test('a typo in a page and in its translation file is reported once, and another use on the page stays', async () => {
  const body = '<p>We recieve letters from Ann.</p><p>They recieve parcels.</p>'
  const {findings} = await check({'i18n/en.json': {a: 'We recieve letters from {name}.'}}, {}, body)
  expect(findings.map(({file, context}) => path.basename(file) + context.after)).toEqual([
    'en.json letters from {name}.',
    'index.html parcels.'
  ])
})

test('a key on a page is a leftover, and lists accept leftovers', async () => {
  const files = {'i18n/en.json': {nav: {home: 'Home'}}}
  const body = '<a>nav.home</a> <a>nav.away</a><p>Invalid Date</p>'
  expect((await check(files, {}, body)).found).toEqual(['leftover nav.home en', 'leftover Invalid Date en'])
  expect((await check(files, {words: ['nav.home', 'Invalid Date']}, body)).found).toEqual([])
})

test('a glob that matches nothing gets a notice, and backslashes part folders', async () => {
  const config = {translations: ['i18n\\*.json', 'lang/*'], exclude: ['log\\**', 'site/old']}
  const {notices, found} = await check(
    {'i18n/en.json': {a: 'We recieve it'}, 'site/log/a.html': page('definately')},
    config
  )
  expect(found).toEqual(['typo recieve en a'])
  expect(notices.map(({message}) => message.split(' ')[0])).toEqual(['`lang/*`', '`site/old`'])
})

test('named Markdown takes its language from its front matter, then the options, and obeys comments', async () => {
  const root = makeFolder({
    'a.md': '---\nlang: de\ntitle: Eine Lieferrung\nslug: qwzx\n---\n`qwzx`',
    'b.mdx': 'We recieve it.\n\n{/* langspell:disable */}\n\nNot definately.'
  })
  const {findings} = await checkSite([`${root}/a.md`, `${root}/b.mdx`], {
    config: false,
    cache: false,
    defaultLanguage: 'en'
  })
  expect(findings.map(({word, line, column}) => `${word} ${line}:${column}`)).toEqual([
    'Lieferrung 3:13',
    'recieve 1:4'
  ])
})

test('a short message that equals its original is untranslated only if the translator does not keep its word', async () => {
  const {found} = await check({
    'i18n/en.json': {
      a: 'Discord',
      b: 'Token',
      c: 'Delete',
      d: 'Delete the token',
      e: 'Delete all',
      f: 'Save your changes'
    },
    'i18n/es.json': {
      a: 'Discord',
      b: 'Token',
      c: 'Delete',
      d: 'Eliminar el token',
      e: 'Eliminar todo',
      f: 'Save your changes'
    }
  })
  expect(found.filter((each) => each.startsWith('wrong')).map((each) => each.at(-1))).toEqual(['c', 'f'])
})

test('each changed placeholder gets its sentence and its own suggestion', async () => {
  const {findings} = await check({
    'i18n/en.json': {a: 'From {sender} to {count} in {town}', b: 'See {path}'},
    'i18n/fr.json': {a: 'Pour {conut}, de {auteur} à {ville}', b: 'Voir {path} ou %TEMP%'}
  })
  expect(findings.map(({word, suggestions}) => word + suggestions)).toEqual([
    '{conut}{count}',
    '{auteur}{sender}',
    '{ville}{town}'
  ])
  expect(findings[1].context).toEqual({before: 'Pour {conut}, de ', after: ' à {ville}'})
})

test('a broken message is counted and named, and in an ignored language nothing is', async () => {
  const broken = {a: '{n, plural, one {Ein Brot} viele}', b: 'Eine Lieferrung {x}'}
  const {found, notices, summary} = await check(
    {
      'i18n/de.json': broken,
      'i18n/en.json': {b: 'Hello'},
      'i18n/nl.json': broken,
      'i18n/sv.json': '{"a": ',
      'i18n/de.php': ''
    },
    {ignoreLanguages: ['nl', 'sv']}
  )
  expect(found).toEqual(['typo Lieferrung de b', 'leftover {x} de b'])
  expect(notices).toMatchObject([
    {rule: 'unreadable-text', message: expect.stringMatching(/de\.json:\d.*"a" is broken/)}
  ])
  expect(summary).toMatchObject({
    files: {skipped: 1},
    unchecked: expect.arrayContaining([expect.objectContaining({reason: 'unreadable'})])
  })
})

test("an original is checked in the source language's translation file, and a call's text unless a translation file has it", async () => {
  const {found} = await check(
    {
      'i18n/en.po': 'msgid "We recieve it"\nmsgstr ""\n\nmsgid "A seperate one"\nmsgstr "A separate one"',
      'i18n/de.po': 'msgid "We recieve it"\nmsgstr ""',
      'a.ts': "t('A seperate one'); t('Quite definately')"
    },
    {components: '*.ts'}
  )
  expect(found).toEqual(['typo definately en Quite definately', 'typo recieve en We recieve it'])
})

test('a Markdown file may have its language in its name, and leaves the translations to be checked', async () => {
  const root = makeFolder({
    'langspell.config.json': {translations: 'i18n/**', defaultLanguage: 'en'},
    'site/index.html': page('Hello.'),
    'a.de.md': 'Eine Lieferrung',
    'i18n/en.json': {a: 'We recieve it'}
  })
  const {findings} = await checkSite([`${root}/site`, `${root}/a.de.md`], {
    config: `${root}/langspell.config.json`,
    cache: false
  })
  expect(findings.map(({word, lang}) => `${word} ${lang}`)).toEqual(['Lieferrung de', 'recieve en'])
})

test('Markdown with no language takes the one that its words show, and says so', async () => {
  const root = makeFolder({
    'a.md': 'Die Lieferrung kommt, und wir sind mit dem Brot da.',
    'b.md': 'Wij zijn er met het brood, en dat is niet duur.',
    'c.md': 'Vexatron'
  })
  const {findings, notices} = await checkSite(
    ['a', 'b', 'c'].map((name) => `${root}/${name}.md`),
    {config: false, cache: false}
  )
  expect(findings).toMatchObject([{word: 'Lieferrung', lang: 'de'}])
  expect(notices.map(({rule, lang}) => `${rule} ${lang}`).sort()).toEqual([
    'guessed-language de',
    'guessed-language nl',
    'no-dictionary nl',
    'no-language undefined'
  ])
})
