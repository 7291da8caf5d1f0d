import {describe, expect, test} from 'vitest'
import {checkProject, findingsIn} from '../../../../../test/support/check.ts'
import {makeFolder, page} from '../../../../../test/support/files.ts'

/** For each kind, sentences with the text to replace and its replacement, and sentences that are right. */
const checks = {
  'doubled-word': {
    wrong: [
      ['en', 'Open the\n  <em>the</em> door.', 'the the', 'the'],
      ['en', 'The the end came.', 'The the', 'The'],
      ['de', 'Die Folgen der der Krise.', 'der der', 'der'],
      ['it', 'Apri il il libro.', 'il il', 'il']
    ],
    right: [
      ['en', 'I know that that is so. Log in in May.'],
      ['en', 'the <code>x</code> the, the <span lang="de">the</span> end'],
      ['en', '<table><tr><td>go to<td>to do</table>'],
      ['de', 'Leute, für die die Zeit drängt.'],
      ['fr', 'Nous nous levons.'],
      ['it', 'Cammina piano piano verso casa.']
    ]
  },
  'wrong-article': {
    wrong: [
      ['en', 'It took a hour.', 'a hour', 'an hour'],
      ['en', 'An useful tool.', 'An useful', 'A useful'],
      ['en', 'Send a XML file.', 'a XML', 'an XML']
    ],
    right: [
      ['en', 'A user, an umbrella, a one-off, an heir, a SQL or an SQLite table, an herb, a herb.'],
      ['en', 'If a equals b, plan A exists, and <i>a</i> often does. Use a <code>int</code>.']
    ]
  },
  'confused-word': {
    wrong: [
      ['en', 'It has it’s own bed.', 'it’s own', 'its own'],
      ['en', 'Walk rather then run.', 'rather then', 'rather than'],
      ['en', 'It comes form the sea.', 'comes form', 'comes from'],
      ['fr', 'Le test à été fait.', 'à été', 'a été'],
      ['es', 'Es lo mas bonito.', 'lo mas', 'lo más'],
      ['de', 'Stelle sicher, das die Datei da ist.', 'das die', 'dass die']
    ],
    right: [
      ['en', 'It does its best. If it is larger then we stop. You could of course ask.'],
      ['fr', 'Il y a travers et travers. La suite a commencé.'],
      ['de', 'Das Haus, das die Frau kaufte.']
    ]
  },
  'lost-space': {
    wrong: [
      ['en', 'We rest at home.Then we go.', 'home.Then', 'home. Then'],
      ['en', 'Add the salt,then stir it.', 'salt,then', 'salt, then'],
      ['en', 'It is one ofthe best.', 'ofthe', 'of the']
    ],
    right: [['en', 'Use the threading.Thread class, see example.com or call Math.Round now, with red,green,blue.']]
  },
  'extra-space': {
    wrong: [['en', 'Here is an exam ple of it.', 'exam ple', 'example']],
    right: [['en', 'We flew to Dar es Salaam.']]
  },
  capital: {
    wrong: [['de', 'Es hängt beim starten der Anwendung.', 'beim starten', 'beim Starten']],
    right: [['de', 'Zum einen der Preis, beim ersten der Fälle.']]
  },
  'apostrophe-for-accent': {
    wrong: [['it', "La citta' dorme.", "citta'", 'città']],
    right: [['it', "Un po' di 'pizza e birra' da noi."]]
  },
  'double-decoding': {wrong: [['fr', 'Un Ã©tÃ© chaud.', 'Ã©tÃ©', 'été']], right: [['de', 'Der Buchstabe „Ä“ fehlt.']]},
  name: {
    wrong: [
      ['en', 'We use TypeScirpt here.', 'TypeScirpt', 'TypeScript'],
      ['en', `${'See GitHub. '.repeat(9)}See Github too.`, 'Github', 'GitHub']
    ],
    right: [['en', 'See GitHub, or myGardn and TypeScripts.']]
  }
}

const typosIn = async (lang, text, options = {}) =>
  (await findingsIn(`<p>${text}</p>`, options, lang)).filter(({rule}) => rule === 'typo')

describe.each(Object.entries(checks))('%s', (kind, {wrong, right}) => {
  test.each(wrong)('%s: %s', async (lang, text, word, replacement) => {
    expect(await typosIn(lang, text)).toMatchObject([{kind, word, suggestions: [replacement]}])
  })
  test.each(right)('%s is right: %s', async (lang, text) => expect(await typosIn(lang, text)).toEqual([]))
})

test('a typo beside a lost space is found too', async () => {
  expect((await typosIn('en', 'It was a sucess.Everyone cheered.')).map(({suggestions}) => suggestions[0])).toEqual([
    'success',
    '. Everyone'
  ])
})

test('`check.context`, a listed phrase and [sic] each turn a finding off, and a listed word does not', async () => {
  const text = 'Open the the door.'
  expect(await typosIn('en', text, {check: {context: false}})).toEqual([])
  expect(await typosIn('en', text, {words: ['the the']})).toEqual([])
  expect(await typosIn('en', 'Open the the [sic] door.')).toEqual([])
  expect(await typosIn('en', text, {words: ['the']})).toHaveLength(1)
})

test('a finding has its source line across a line break and emphasis', async () => {
  const root = makeFolder({
    'langspell.config.json': {source: 'src'},
    'site/a.html': page('<p>Please open the\n<em>the</em> door.</p>'),
    'src/a.md': '\nPlease open the\n*the* door.\n'
  })
  expect((await checkProject(root)).findings).toMatchObject([
    {word: 'the the', source: {line: 2, column: 13, end: {line: 3, column: 5}}}
  ])
})
