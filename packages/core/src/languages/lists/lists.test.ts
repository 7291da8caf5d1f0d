import {mkdirSync, readdirSync, readFileSync, utimesSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {checkProject, wordsIn, wordsOf} from '../../../../../test/support/check.ts'
import {latin1, makeFolder, page, read, utf16} from '../../../../../test/support/files.ts'
import {addWords} from '../../fix/edit-list.ts'
import {loadSettings} from '../../options/settings.ts'

describe('matching', () => {
  test.each([
    [
      'en',
      ['blorp', 'glitchery', 'snorch', 'Vexa'],
      'Blorp blorps blorp’s blorps’ glitcheries snorches Vexa’s',
      'blorpes blorping vexa'
    ],
    ['fr', ['blorpeau', 'orvique'], 'blorpeaux l’orvique orviques', 'blorpeauz'],
    ['es', ['blorpón', 'vexaz'], 'blorpones vexaces', 'vexazo'],
    ['it', ['blorpo', 'orvica'], 'blorpi orviche dell’orvica', 'blorpu'],
    ['de', ['Blorpe', 'Vexator'], 'Blorpen Vexators Vexatoren Vexator-Handbuch', 'blorpe']
  ])('%s entries cover their regular forms', async (lang, words, right, wrong) => {
    expect(await wordsIn(`${right} ${wrong}`.replace(/\S+/g, '<p>$&</p>'), {words}, lang)).toEqual(wrong.split(' '))
  })

  test('a phrase clears its words only where it stands', async () => {
    const words = ['Vexa de Blorp', 'glim-glam', 'approxx.']
    expect(
      await wordsIn('<p><b>Vexa</b>\nde&nbsp;Blorp’s glim-glam, approxx. ten.</p><p>Blorp</p><p>glim</p>', {words})
    ).toEqual(['Blorp', 'glim'])
  })

  test('a listed word passes across inline tags', async () => {
    expect(
      await wordsIn('<p><b>Vexa</b>tor</p><p><b>blorp</b>garden</p><p>Vexa<b>Tron</b></p>', {
        words: ['Vexator', 'blorp', 'VexaTron']
      })
    ).toEqual([])
  })

  test('lists are read in any common encoding, with comments', async () => {
    const root = makeFolder({
      'langspell.config.json': {},
      'site/index.html': page('<p>Šörvel</p><p>Blörp</p><p>Vëxa</p><p>Glöm</p><p>Nöpe</p>'),
      '.spelling/a-team.dic': Buffer.from([0x8a, 0xf6, ...latin1('rvel\r')]),
      '.spelling/EN.DIC': utf16(' Blörp\t# a product\r\n# Nöpe\r\n').swap16(),
      '.spelling/words.txt': 'Ve\u0308xa\u00a0\n',
      '.spelling/en.bare.dic': Buffer.from('Glöm\n', 'utf16le')
    })
    expect(wordsOf(await checkProject(root))).toEqual(['Nöpe'])
  })
})

describe('adding', () => {
  async function add(before, words, lang = 'en', name = 'en.dic') {
    const root = makeFolder({'package.json': '{}', [`.spelling/${name}`]: before})
    await addWords(await loadSettings({}, root), words, lang)
    expect(readdirSync(path.join(root, '.spelling'))).toEqual([name])
    return readFileSync(path.join(root, '.spelling', name))
  }

  test.each([
    [
      'keeps a sorted list sorted, and comments with their entries',
      '# Ours\nbeta\n# why\nDelta # note\n',
      ['gamma', 'alpha', 'cee'],
      '# Ours\nalpha\nbeta\ncee\n# why\nDelta # note\ngamma\n'
    ],
    ['keeps the order of code points', 'Zed\nalpha\n', ['Beta'], 'Beta\nZed\nalpha\n'],
    ['appends to an unsorted list', 'b\na\nc', ['aa'], 'b\na\nc\naa\n'],
    ['adds no duplicates', 'it’s # kept\n', ["it's", 'new', 'new'], 'it’s # kept\nnew\n'],
    ['keeps a mark and line ends', '\ufeffa\r\n', ['b'], '\ufeffa\r\nb\r\n']
  ])('%s', async (_, before, words, after) => expect(String(await add(before, words))).toBe(after))

  test('keeps the encoding while it can hold the words', async () => {
    expect(await add(utf16('é\r\n'), ['ž'])).toEqual(utf16('é\r\nž\r\n'))
    expect(await add(latin1('é\n'), ['ü'])).toEqual(latin1('é\nü\n'))
    expect(String(await add(latin1('é\n'), ['ř']))).toBe('é\nř\n')
  })

  test('uses the list that is there, in any letter case', async () =>
    expect(String(await add('a\n', ['b'], 'fre_ca', 'fr-CA.dic'))).toBe('a\nb\n'))

  test.each([
    [['ok'], '../../x', /not a language tag/],
    [['a\nb'], 'en', /line break/],
    [['#tag'], 'en', /comment/],
    [['  '], 'en', /no letters/]
  ])('refuses %j for %s', (words, lang, message) => expect(add('', words, lang)).rejects.toThrow(message))

  test('takes over the lock of a writer that was killed', async () => {
    const root = makeFolder({'package.json': '{}', '.spelling/words.dic': 'alpha\n'})
    const lock = path.join(root, '.spelling/words.dic.lock')
    mkdirSync(lock)
    utimesSync(lock, 1, 1)
    await addWords(await loadSettings({}, root), ['beta'])
    expect(read(root, '.spelling/words.dic')).toBe('alpha\nbeta\n')
  })
})
