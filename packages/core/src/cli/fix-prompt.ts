import {createInterface} from 'node:readline'
import type {Answer} from '../fix/choose-edits.ts'
import {plain} from '../report/formats/terminal.ts'
import type {Problem} from '../types/problem.ts'

export interface Prompt {
  ask(problem: Problem, isSure: boolean): Promise<Answer>
  close(): void
}

/** Asks on the terminal. "All" answers for the remaining sure fixes; "quit" and the end of input for everything. */
export function createPrompt(): Prompt {
  const terminal = createInterface({input: process.stdin, output: process.stdout})
  const lines = terminal[Symbol.asyncIterator]()
  let takesAll = false

  async function ask({rule, suggestions}: Problem, isSure: boolean): Promise<Answer> {
    const [first, canList] = [{replacement: suggestions[0]!}, rule === 'typo']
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
      if (key === 'q') return 'quit'
      if (numbered) return {replacement: numbered}
      if (key === 'y' || (key === 'a' && isSure)) return first
      if (key === 'l' && canList) return 'list'
      if (/[ns]/.test(key)) return 'skip'
    }
  }

  return {ask, close: () => terminal.close()}
}
