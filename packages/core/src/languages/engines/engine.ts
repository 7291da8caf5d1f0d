/** Tells right words from wrong. It does not suggest: Hunspell cuts that off by a clock, so results would vary. */
export interface Engine {
  accepts(word: string): boolean
}

export type EngineName = 'nspell' | 'hunspell'
