import {Markup} from '../reading/markup.ts'
import {readTags} from '../reading/tags.ts'
import {withoutTemplateTags} from '../reading/template-tags.ts'
import type {Reader} from '../source-text.ts'
import {withFrontMatter} from './front-matter.ts'
import {readStatements} from './script.ts'

const body: Reader = (text, context) => {
  const {masked, inside} = withoutTemplateTags(text, {
    kind: /\.php$/i.test(context.file) ? 'php' : 'html',
    readInner: (inner) => body(inner, context).texts
  })
  const markup = new Markup(masked)
  readTags(markup, 0, text.length, {onScript: (start, end) => readStatements(markup, start, end, context)})
  markup.add(inside)
  return markup.finish()
}

/** HTML, and the template languages that build on it. */
export const template: Reader = withFrontMatter(body)
