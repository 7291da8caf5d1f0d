import {maskCharacter} from '../block.ts'

/** TeX between its delimiters. Between single dollars it must have one of its own signs, or it could be two prices. */
const tex =
  /\\\([\s\S]{1,2000}?\\\)|\\\[[\s\S]{1,4000}?\\\]|\$\$[\s\S]{1,4000}?\$\$|\\begin\{([a-zA-Z*]{1,30})\}[\s\S]{0,4000}?\\end\{\1\}|\$(?=[^\s$])(?=[^$]{0,200}[\\^_])[^$]{1,200}(?<=\S)\$(?!\d)/g

const [atSign, dot] = ['(?:at|ät|@|arroba|arobase|chiocciola)', String.raw`(?:dot|punkt|punto|ponto|point|\.)`]
const inBrackets = (word: string): string => String.raw` ?[[({<] ?${word} ?[\])}>] ?`
const part = String.raw`[\p{L}\d_+-]{1,40}`
const anyDot = String.raw`(?:${inBrackets(dot)}| dot |\.)`
const name = String.raw`(?<![\p{L}\d_+-])${part}(?:${anyDot}${part}){0,3}`
/** As in `name [at] example [dot] org`. Without brackets, only "dot" tells an address from a sentence. */
const spelledOutAddress = new RegExp(
  `${name}(?:${inBrackets(atSign)}${part}(?:${anyDot}${part}){0,4}| at ${part}(?:(?:${inBrackets(dot)}| dot )${part}){1,4})`,
  'giu'
)
const mayHaveAddress = new RegExp(`${inBrackets(`(?:${atSign}|${dot})`).slice(2)}| dot `, 'i')

/** Text without the e-mail addresses that are spelled out to hide them from robots. */
export function withoutSpelledOutAddresses(text: string): string {
  return mayHaveAddress.test(text) ? maskMatches(text, spelledOutAddress) : text
}

export function maskMatches(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match) => match.replace(/\S/g, maskCharacter))
}

/** Text without the formulas that a script would typeset in the browser. */
export function withoutTex(text: string): string {
  return text.includes('\\') || text.includes('$') ? maskMatches(text, tex) : text
}

export function maskSpan(text: string, {start, end}: {start: number; end: number}): string {
  return text.slice(0, start) + maskMatches(text.slice(start, end), /.+/gs) + text.slice(end)
}
