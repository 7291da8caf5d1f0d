export type Directive = {action: 'disable' | 'enable'} | {action: 'ignore'; words: string[]}

const pattern =
  /^\s*(?:langspell|cspell|spell-?checker)\s*::?\s*(?:(disable|enable)(?![\w-])|(?:ignore(?:-?words?)?|words?)(?![\w-])(.*))/is

/** What a comment asks for, in langspell's words or in cspell's. */
export function directiveIn(comment: string): Directive | undefined {
  const [, action, words] = pattern.exec(comment) ?? []
  if (action) return {action: action.toLowerCase() as 'disable' | 'enable'}
  return words === undefined ? undefined : {action: 'ignore', words: words.split(/[\s,;]+/).filter(Boolean)}
}
