import {profileOf} from './profiles/index.ts'

export interface Clitics {
  before: string
  core: string
  after: string
}

/** Takes off what an apostrophe ties to a word: an elided article before it, or a possessive or case ending after. */
export function splitClitics(word: string, language: string): Clitics {
  const {elision, apostropheEnding} = profileOf(language)
  const before = elision?.exec(word)?.[0] ?? ''
  const after = apostropheEnding?.exec(word)?.[0] ?? ''
  return {before, core: word.slice(before.length, word.length - after.length), after}
}
