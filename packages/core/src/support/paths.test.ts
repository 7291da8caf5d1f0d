import path from 'node:path'
import {expect, test} from 'vitest'
import {isInside, relativePath} from './paths.ts'

test('Windows paths get forward slashes', () => {
  expect(relativePath('C:\\site', 'C:\\site\\dist\\de\\index.html', path.win32)).toBe('dist/de/index.html')
  expect(relativePath('C:\\site', 'D:\\dist\\a.html', path.win32)).toBe('D:/dist/a.html')
})

test.each([
  ['C:\\site\\a', true],
  ['c:\\SITE\\..a', true],
  ['C:\\site-2\\a', false],
  ['D:\\site\\a', false]
])('%s inside C:\\site is %s', (file, expected) => expect(isInside('C:\\site', file, path.win32)).toBe(expected))
