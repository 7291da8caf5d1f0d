// A mask keeps a file's length and line ends, and blanks whatever is not text that a reader could see.

/** Stands for a blanked character. It also marks a place where the text on the page may come from elsewhere. */
export const gap = '\0'

export function blank(text: string): string {
  return /[\r\n]/.test(text) ? text.replace(/[^\r\n]+/g, (line) => gap.repeat(line.length)) : gap.repeat(text.length)
}

/** Blanks a match but for `kept`, which takes its place from offset `from`. */
export function blankAround(match: string, from: number, kept: string): string {
  return blank(match.slice(0, from)) + kept + blank(match.slice(from + kept.length))
}

/** Blanks all of a text except what `visit` gives back for each match of a pattern. */
export function keepMatches(text: string, pattern: RegExp, visit: (match: RegExpExecArray) => string): string {
  let masked = ''
  for (const match of text.matchAll(pattern)) masked += blank(text.slice(masked.length, match.index)) + visit(match)
  return masked + blank(text.slice(masked.length))
}

/** The names of attributes, properties and keys whose values are never prose. */
export const technicalName: RegExp =
  /^(?::|v-bind:)?(?:class(?:name|:list|list|es)?|id|href|src(?:set)?|style|for|rel|type|slot|key|ref|role|lang|action|slug|permalink|url|path|layout|icon|on(?:click|load|change|input|submit)|data-(?:id|testid)|xmlns|d)$/i
