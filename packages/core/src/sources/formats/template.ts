import {asHole, backslashes, embedded, placed} from '../../text/placed-text.ts'
import {Markup} from '../reading/markup.ts'
import {translationKey} from '../reading/names.ts'
import {readTags} from '../reading/tags.ts'
import {readString} from '../reading/values.ts'
import type {ReadContext, Reader, SourceText} from '../source-text.ts'
import {withFrontMatter} from './front-matter.ts'
import {readStatements} from './script.ts'

// Nunjucks, Liquid, Handlebars, EJS, PHP and their like find their tags by delimiters, before anything reads the HTML.
// So does this.
const string = String.raw`"(?:[^"\\\n]|\\.)*"|(?<!\w)'(?:[^'\\\n]|\\.)*'`
const blocks = String.raw`\{%-?\s*(?<block>trans|blocktrans(?:late)?|capture|set(?![^%]*=)|filter|highlight|comment|schema|javascript|stylesheet)\b[^%]*%\}(?<inner>[\s\S]*?)\{%-?\s*end\k<block>\s*-?%\}|\{\{#(?<helper>t|i18n)\b[\s\S]*?\{\{/\k<helper>\}\}`
const comments = String.raw`\{\{!--[\s\S]*?--\}\}|\{\{![^}]*\}\}|\{#(?![\w-]+\})[\s\S]{0,20000}?#\}|<%#[\s\S]*?%>`

function tagPattern(character: string): RegExp {
  const upTo = (close: string): string =>
    `(?:(?=(?<string${close.length}>${string}))\\k<string${close.length}>|${character}){0,5000}?${close}`
  return new RegExp(
    `${blocks}|(?<comment>${comments})|\\{\\{${upTo('\\}\\}\\}?')}|\\{%${upTo('%\\}')}|<%[\\s\\S]*?%>|<\\?(?:php|=)[\\s\\S]*?(?:\\?>|$)`,
    'g'
  )
}

const outsideStrings = `(?!${string})`
const inHtml = tagPattern(`${outsideStrings}[\\s\\S]`)
/** Markdown may not be a template at all, so there a tag ends with its paragraph or its code sample. */
const inMarkdown = tagPattern(`${outsideStrings}(?!\\n\\s*\\n)[^\`]`)
const strings = new RegExp(string, 'g')

/** A template with a hole for each tag, and the texts inside the tags. */
export function withoutTemplateTags(
  text: string,
  context: ReadContext,
  isMarkdown = false
): {masked: string; inside: SourceText[]} {
  const inside: SourceText[] = []
  const masked = text.replace(isMarkdown ? inMarkdown : inHtml, (tag: string, ...rest) => {
    const [at, {block, inner, comment}] = [rest.at(-3) as number, rest.at(-1) as Record<string, string | undefined>]
    if (inner && /^(?:trans|block|capture|set|filter)/.test(block!)) {
      const start = at + tag.indexOf('%}') + 2
      const objection = block!.includes('trans') ? translationKey : 'it is the value of a variable or a filter'
      const texts = embedded(text, start, start + inner.length, (own) => body(own, context).texts)
      inside.push(...texts.map((sourceText) => ({...sourceText, objection})))
    } else if (!block && !comment) {
      const objection = "it is in a template's expression, as an argument or a translation key is"
      for (const {0: quoted, index} of tag.matchAll(strings))
        inside.push(
          ...readString(placed(text, at + index + 1, at + index + quoted.length - 1, backslashes), {
            role: 'value',
            objection
          })
        )
    }
    return asHole(tag)
  })
  return {masked, inside}
}

const body: Reader = (text, context) => {
  const {masked, inside} = withoutTemplateTags(text, context)
  const markup = new Markup(masked)
  readTags(markup, 0, text.length, {onScript: (start, end) => readStatements(markup, start, end, context)})
  markup.add(...inside)
  return markup.finish()
}

/** HTML, and the template languages that build on it. */
export const template: Reader = withFrontMatter(body)
