import path from 'node:path'
import {expect, test} from 'vitest'
import {makeFolder, utf16} from '../../../../test/support/files.ts'
import {loadSettings} from './settings.ts'

const load = (files, options = {}) => loadSettings(options, makeFolder({'package.json': '{}', ...files}))

test.each([
  ['langspell.config.json', '{"words": ["Zörvel"]}'],
  ['langspell.config.json', '\ufeff{\r\n  // ours\r\n  "words": ["Zörvel",],\u00a0\r\n}'],
  ['langspell.config.json', utf16('{"words": ["Zörvel"]}')],
  ['langspell.config.json', '{"words ": [" Zörvel "], "failOn": "never "}'],
  ['langspell.config.js', "module.exports = {words: ['Zörvel']}"],
  ['langspell.config.js', utf16("export default {words: ['Zörvel']}")],
  ['langspell.config.mjs', "export default {words: [await 'Zörvel']}"],
  ['langspell.config.ts', "const words: string[] = ['Zörvel']\nexport default {words}"]
])('reads %s (%#)', async (name, content) => {
  expect((await load({[name]: content})).words).toEqual(['Zörvel'])
})

test('inline options win, and paths start at the config file', async () => {
  const root = makeFolder({
    'package.json': '{}',
    'langspell.config.json': {failOn: 'any', correctionsDir: 'a\\b', check: {upperCase: true}},
    'docs/keep': ''
  })
  const settings = await loadSettings(
    {failOn: 'typo', check: {attributes: true}, words: undefined},
    path.join(root, 'docs')
  )
  expect(settings).toMatchObject({
    failOn: 'typo',
    correctionsDir: path.join(root, 'a', 'b'),
    page: {check: {upperCase: true, attributes: true}}
  })
})

test('tells every fault at once, with its path and the nearest name', async () => {
  const config = {
    ignoreLanguage: ['fr'],
    attributes: true,
    check: {upperCase: 'yes', mixedcase: true},
    failOn: 'typos',
    words: ['a', 3],
    forbid: ['x'],
    reporters: ['sarrif', {file: 'a'}],
    workers: -1,
    pageLanguages: {'ja/**': 'jp'},
    ignoreSelectors: ['p[', 'a:hoverr'],
    ignorePatterns: ['(']
  }
  const {message} = await load({'langspell.config.json': config}).catch((error) => error)
  for (const fault of [
    'ignoreLanguage: is not an option; did you mean "ignoreLanguages"?',
    'attributes: is not an option; did you mean "check.attributes"?',
    'check.upperCase: must be true or false, not "yes"',
    'check.mixedcase: is not an option; did you mean "mixedCase"?',
    'not "typos"; did you mean "typo"?',
    'words[1]: must be a string, not 3',
    'forbid: must be an object, not a list',
    'did you mean "sarif"?',
    'reporters[1].format: is missing',
    'workers: must be 0 or more',
    'pageLanguages["ja/**"]: "jp" is not a language tag; did you mean "ja"?',
    'ignoreSelectors[0]: is not a usable selector',
    'ignoreSelectors[1]: is not a usable selector',
    'ignorePatterns[0]: is not a usable regular expression'
  ]) {
    expect(message).toContain(fault)
  }
})

test.each([
  [{'langspell.config.json': '{\n"words": [} '}, /Cannot read the config file .*langspell\.config\.json/],
  [{'langspell.config.json': '[]'}, /must be an object/],
  [{'langspell.config.json': 'null'}, /must be an object/],
  [{'langspell.config.js': 'export const words = []'}, /no default export/],
  [{'langspell.config.js': '', 'langspell.config.json': '{}'}, /more than one config file/]
])('refuses %j', (files, message) => expect(load(files)).rejects.toThrow(message))

test('refuses a named config file that is missing', () =>
  expect(load({}, {config: 'no.json'})).rejects.toThrow(/no\.json: it does not exist/))
