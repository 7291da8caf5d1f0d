import {embedded} from '../../text/placed-text.ts'
import {type ReadContext, type Reader, type Reading, SyntaxFault} from '../source-text.ts'
import {json} from './json.ts'
import {jsx, literal} from './script.ts'
import {toml} from './toml.ts'
import {yaml} from './yaml.ts'

const fenced = /^(\s*(---|\+\+\+)(\w*)[ \t]*\r?\n)((?:[\s\S]*?\n)??)\2[ \t]*(?=\r?\n|$)/
/** Hugo's JSON has no fence. */
const bareJson = /^\{\s*"[\s\S]*?\n\}[ \t]*(?=\r?\n|$)/
/** At the top level only: `source.lang` is the language of something else. */
const language =
  /^(?: {0,2}"|\t")?(?=l)(?<!^\[[\s\S]*)(?:lang|language|locale)"?\s*[:=]\s*["']?([A-Za-z]{2,3}(?:[-_]\w+)*)["']?,?\s*(?:#.*)?$/m

function readerOf(fence: string, name: string, data: string): Reader {
  if (/^(?:js|node|javascript)$/.test(name)) return /^\s*\{/.test(data) ? literal : jsx
  return name === 'json' ? json : fence === '+++' || name === 'toml' ? toml : yaml
}

/** A reader for files that may open with data. The body's reader gets blank lines in its place. */
export function withFrontMatter(readBody: Reader, frontReader?: Reader): Reader {
  return (text: string, context: ReadContext): Reading => {
    const bare = frontReader ? undefined : bareJson.exec(text)?.[0]
    const [front = '', opening = '', fence = '', name = '', data = ''] = bare
      ? [bare, '', '', 'json', bare]
      : (fenced.exec(text) ?? [])
    const body = readBody('\n'.repeat(front.length) + text.slice(front.length), context)
    if (data === '') return body
    try {
      const read = frontReader ?? readerOf(fence, name, data)
      const head = embedded(text, opening.length, opening.length + data.length, (own) => read(own, context).texts)
      const texts = [...head.map((sourceText) => ({...sourceText, isFront: true})), ...body.texts]
      return {...body, texts, lang: frontReader ? undefined : language.exec(data)?.[1]}
    } catch (error) {
      throw error instanceof SyntaxFault ? new SyntaxFault(error.message, opening.length + error.offset) : error
    }
  }
}
