const elisions: Record<string, RegExp> = {
  fr: /^(?:[cdjlmnst]|qu|jusqu|lorsqu|puisqu|quoiqu)'(?=.)/i,
  it: /^(?:[cdlmnstv]|un|gl|(?:a|da|de|ne|su|co|que|be)ll|quest|nessun|ciascun|tutt|senz|sant|anch)'(?=.)/i,
  ca: /^[dlmnst]'(?=.)/i
}

const endings: Record<string, RegExp> = {
  en: /(?<=.)'s$/i,
  de: /(?<=.)'s$/i,
  nl: /(?<=.)'(?:s|tjes?)$/i,
  tr: /(?<=.)'\p{L}+$/u,
  az: /(?<=.)'\p{L}+$/u
}

export interface Clitics {
  before: string
  core: string
  after: string
}

/** Takes off what an apostrophe ties to a word: an elided article before it, or a possessive or case ending after. */
export function splitClitics(word: string, language: string): Clitics {
  const before = elisions[language]?.exec(word)?.[0] ?? ''
  const after = endings[language]?.exec(word)?.[0] ?? ''
  return {before, core: word.slice(before.length, word.length - after.length), after}
}
