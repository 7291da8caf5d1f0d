import {expect, test} from 'vitest'
import {likelyFiles} from './likely-files.ts'
import {sourceFile} from './source-files.ts'

test('a file is spared its parse only if its raw text shows other neighbours', () => {
  const texts = {
    'same.md': 'So now these rule only apply.',
    'wrapped.md': 'So now these\nrule\nonly apply.',
    'marked.md': 'So now *these* rule **only** apply.',
    'titled.md': '!!! note rule only applies',
    'other-left.md': 'It is a golden rule only here.',
    'other-right.md': 'So now these rule us all.',
    'inside.md': 'The rulers came.'
  }
  const candidateFiles = Object.entries(texts).map(([name, text]) => sourceFile(name, text))
  const likely = likelyFiles('rule', candidateFiles)({word: 'rule', before: 'So now these ', after: ' only apply.'})
  expect(likely.map(({file}) => file)).toEqual(['same.md', 'wrapped.md', 'marked.md', 'titled.md'])
})
