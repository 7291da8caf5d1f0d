// rehype-parse with the rehype plugin is the reference for the site checker's own parser.
import langspell from 'langspell'
import rehypeParse from 'rehype-parse'
import {unified} from 'unified'

export function referenceTree(html) {
  return unified().use(rehypeParse).parse(html)
}

export function referenceFindings(options) {
  const processor = unified()
    .use(rehypeParse)
    .use(langspell, options)
    .use(function () {
      this.compiler = () => ''
    })
  return async (html) =>
    (await processor.process(html)).messages
      .filter(({actual}) => actual)
      .map(({ruleId, actual, expected, line = 1, column = 1}) => `${line}:${column} ${ruleId} ${actual} ${expected}`)
}

export function fastFindings({findings}) {
  return findings.map(({rule, word, suggestions, line, column}) => `${line}:${column} ${rule} ${word} ${suggestions}`)
}
