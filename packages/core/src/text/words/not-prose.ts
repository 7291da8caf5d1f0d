import {maskCharacter} from '../block.ts'

/** TeX between its delimiters. Between single dollars it must have one of its own signs, or it could be two prices. */
const tex =
  /\\\([\s\S]{1,2000}?\\\)|\\\[[\s\S]{1,4000}?\\\]|\$\$[\s\S]{1,4000}?\$\$|\\begin\{([a-zA-Z*]{1,30})\}[\s\S]{0,4000}?\\end\{\1\}|\$(?=[^\s$])(?=[^$]{0,200}[\\^_])[^$]{1,200}(?<=\S)\$(?!\d)/g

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
