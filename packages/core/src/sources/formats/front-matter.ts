import {readPart} from '../reading/part.ts'
import type {ReadContext, Reader, Reading} from '../source-text.ts'
import {json} from './json.ts'
import {jsx, literal} from './script.ts'
import {toml} from './toml.ts'
import {yaml} from './yaml.ts'

const fenced = /^(\s*(---|\+\+\+)(\w*)[ \t]*\r?\n)((?:[\s\S]*?\n)??)\2[ \t]*(?=\r?\n|$)/
/** Hugo's JSON has no fence. */
const bareJson = /^\{\s*"[^"\n]*"\s*:[\s\S]*?\n\}[ \t]*(?=\r?\n|$)/
/** At the top level only: `source.lang` is the language of something else. */
const language =
  /^(?: {0,2}"|\t")?(?:lang|language|locale)"?[ \t]*[:=][ \t]*["']?([A-Za-z]{2,3}(?:[-_]\w+)*)["']?,?[ \t]*(?:#.*)?\r?$/m

function languageIn(data: string): string | undefined {
  // In TOML, the top level ends at the first table.
  return language.exec(data.split(/^\[/m, 1)[0]!)?.[1]
}

function readerOf(fence: string, name: string, data: string): Reader {
  if (/^(?:js|node|javascript)$/.test(name)) return /^\s*\{/.test(data) ? literal : jsx
  return name === 'json' ? json : fence === '+++' || name === 'toml' ? toml : yaml
}

/** A reader for files that may open with data. The body's reader gets blank lines in its place. */
export function withFrontMatter(readBody: Reader): Reader {
  return (text: string, context: ReadContext): Reading => {
    const bare = bareJson.exec(text)?.[0]
    const [front = '', opening = '', fence = '', name = '', data = ''] = bare
      ? [bare, '', '', 'json', bare]
      : (fenced.exec(text) ?? [])
    const body = readBody('\n'.repeat(front.length) + text.slice(front.length), context)
    if (data === '') return body
    const head = readPart(text, opening.length, opening.length + data.length, readerOf(fence, name, data), context)
    const texts = [...head.map((sourceText) => ({...sourceText, isFront: true})), ...body.texts]
    return {...body, texts, lang: languageIn(data)}
  }
}
