import {expect, test} from 'vitest'
import {languageOfDocument, languagesByPath} from './file-language.ts'

test.each([
  ['en/sign-in.json en/to-do.json en/id.json en/hr.json en/de.json', 'en en en en en'],
  ['sign-in.json how_to.json app.json nav.json', '- - - -'],
  ['en.json bar.json hyw.json app.json', 'en bar hyw -'],
  ['src/en/a.json src/szl/a.json src/it/b.json', 'en szl it'],
  ['pa/de.json pa/en.json', 'de en'],
  ['a_it.properties a.no.yml it.json', 'it no it'],
  ['a_en.json a_in.json', 'en id'],
  [
    'de_DE.UTF-8/a.po sr_RS@latin.po ca@valencia.po de_DE_formal.po fr.lproj/a.json ptBR.ts',
    'de-DE sr-Latn-RS ca-valencia de-DE fr pt-BR'
  ],
  ['pseudo.json qps-ploc.json en-x-pseudo.json qqq.json en-XA.json', 'zxx zxx zxx zxx en-XA']
])('the languages of %s', (paths, expected) => {
  expect(
    languagesByPath(paths.split(' '), {})
      .map((each) => each?.lang ?? '-')
      .join(' ')
  ).toBe(expected)
})

test.each([
  ['docs/about.fr.md', 'fr'],
  ['_index.pt-br.mdx', 'pt-BR'],
  ['README_de.md', 'de'],
  ['socket.io.md', undefined],
  ['what-is-it.md', undefined],
  ['fr.md', undefined]
])('the language of %s', (path, expected) => expect(languageOfDocument(path, {})).toBe(expected))
