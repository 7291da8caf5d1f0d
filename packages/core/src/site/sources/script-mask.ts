import {blank, blankAround, keepMatches, technicalName} from './masks.ts'
import {maskTags} from './tag-mask.ts'

const comment = '//.*|/\\*[sS]*?(?:\\*/|$)'
const quoted = `"(?:[^"\\\\\\n]|\\\\.)*"|(?<![\\p{L}\\d])'(?:[^'\\\\\\n]|\\\\.)*'|\`(?:[^\`\\\\]|\\\\[sS])*\``
/** Text between JSX tags, or between one and an expression. An arrow or a comparison does not end a tag. */
const jsxText =
  '(?<=[\\w"\'}/<]>|\\n\\s{0,80}>)[^<>{}]+(?=</|<[A-Za-z>]|\\{)|(?<=\\})[^<>{}=;]+(?=</|<[A-Za-z])|(?<=\\}) [\\p{L} ,]+(?=\\{[\\w.]+\\})'
const plainTokens = new RegExp(`${comment}|${quoted}`, 'gu')
const jsxTokens = new RegExp(`(?<jsx>${jsxText})|${comment}|${quoted}`, 'gu')

/** What comes right before a string that names a module, a selector or a case. */
const technicalLead =
  /(?:\b(?:from|import|case)|\b(?:require|import|querySelector(?:All)?|getElementById|getCollection|getEntry|addEventListener|classList\.\w+|clsx|cn|fetch)\s*\(|[=!]==?|\w\[)\s*$/

function isProseString(code: string, start: number, end: number): boolean {
  const lead = code.slice(Math.max(0, start - 60), start)
  const name = /([\w:-]+)["']?\s*[:=]\s*[{[]?\s*$/.exec(lead)?.[1]
  const isKey = /^\s*:/.test(code.slice(end, end + 8)) && /(?:^|[{,])\s*$/.test(lead)
  return !isKey && !technicalLead.test(lead) && !(name && technicalName.test(name))
}

/** Keeps the strings of JavaScript, JSON or a template expression, and with `hasJsx` the text between tags. */
export function maskScript(code: string, hasJsx = false): string {
  return keepMatches(code, hasJsx ? jsxTokens : plainTokens, ({0: token, index, groups}) => {
    if (groups?.jsx) return /[=;]\s*\S.*[(=]|^\s*\)|\b(?:return|const)\b.*[(=]/s.test(token) ? blank(token) : token
    if (token[0] === '/' || !isProseString(code, index, index + token.length)) return blank(token)
    const inside = token.slice(1, -1)
    const text = token[0] === '`' ? inside.replace(/\$\{[^{}]*\}/g, (expression) => maskScript(expression)) : inside
    return blankAround(token, 1, maskTags(text))
  })
}
