import {createInterface} from 'node:readline'
import {plain} from '../report/formats/terminal.ts'

/** What to do about one finding: write a replacement, or leave the word and perhaps list it. */
export type Answer = {replacement: string} | 'skip' | 'list'

export interface Prompt {
  ask(suggestions: string[], isSure: boolean, canList: boolean): Promise<Answer>
  hasQuit(): boolean
  close(): void
}

/** Asks on the terminal. "All" answers for the remaining sure fixes; "quit" and the end of input for everything. */
export function createPrompt(): Prompt {
  const terminal = createInterface({input: process.stdin, output: process.stdout})
  const lines = terminal[Symbol.asyncIterator]()
  let [takesAll, hasQuit] = [false, false]

  async function ask(suggestions: string[], isSure: boolean, canList: boolean): Promise<Answer> {
    const first = {replacement: suggestions[0]!}
    if (takesAll && isSure) return first
    const others = suggestions.slice(1).map((word, index) => `[${index + 2}] ${plain(word)}, `)
    terminal.setPrompt(
      `Apply? [y]es, ${others.join('')}[n]o, ${canList ? 'add to the [l]ist, ' : ''}[a]ll sure ones, [q]uit: `
    )
    for (;;) {
      terminal.prompt()
      const {done, value} = await lines.next()
      const key = done ? 'q' : (value.trim().toLowerCase()[0] ?? '')
      const numbered = suggestions[Number(key) - 1]
      takesAll ||= key === 'a'
      hasQuit = key === 'q'
      if (numbered) return {replacement: numbered}
      if (key === 'y' || (key === 'a' && isSure)) return first
      if (key === 'l' && canList) return 'list'
      if (/[nsq]/.test(key)) return 'skip'
    }
  }

  return {ask, hasQuit: () => hasQuit, close: () => terminal.close()}
}
