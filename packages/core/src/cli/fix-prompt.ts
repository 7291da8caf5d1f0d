import {createInterface} from 'node:readline'
import type {Answer, Chooser, Offer} from '../fix/choose-edits.ts'
import {isNearMiss, isSure} from '../fix/fix-request.ts'
import {plain} from '../report/formats/terminal.ts'

export interface Prompt {
  ask: Chooser
  close(): void
}

/** Each key that is on offer for a word, with its label. */
function keysFor(offers: Offer[]): Map<string, string> {
  const {rule, suggestions} = offers[0]!.request.problems[0]
  const places = offers.filter(({edit}) => typeof edit !== 'string').length
  const keys: [string, string | false][] = [
    ['y', places > 0 && (places > 1 ? `[y]es in all ${places} places` : '[y]es')],
    ...suggestions
      .slice(1)
      .map((word, index): [string, string | false] => [`${index + 2}`, places > 0 && `[${index + 2}] ${plain(word)}`]),
    ['t', places > 0 && '[t]ype another'],
    ['e', places > 1 && '[e]ach place by itself'],
    ['s', '[s]kip'],
    ['l', (rule === 'typo' || rule === 'unknown-word') && 'add to the [l]ist'],
    ['a', places > 0 && isSure(offers[0]!.request) && '[a]ll sure ones'],
    ['q', '[q]uit']
  ]
  return new Map(keys.filter((entry): entry is [string, string] => entry[1] !== false))
}

/** Asks on the terminal. "All" answers for the remaining sure fixes; "quit" and the end of input for everything. */
export function createPrompt(show: (offers: Offer[]) => void): Prompt {
  // The terminal edits the line itself, and so keeps Ctrl-C a signal, which also stops us while we are busy.
  const terminal = createInterface({input: process.stdin, output: process.stdout, terminal: false})
  const lines = terminal[Symbol.asyncIterator]()
  let takesAll = false
  let isAtNearMisses = false

  async function readLine(question: string): Promise<string | undefined> {
    terminal.setPrompt(question)
    terminal.prompt()
    return (await lines.next()).value?.trim()
  }

  async function ask(offers: Offer[]): Promise<Answer> {
    const {suggestions} = offers[0]!.request.problems[0]
    const [keys, first] = [keysFor(offers), {replacement: suggestions[0]!}]
    if (takesAll && keys.has('a') && offers.every(({request}) => isSure(request))) return first
    if (!isAtNearMisses && isNearMiss(offers[0]!.request.problems[0])) {
      isAtNearMisses = true
      process.stdout.write(
        'The rest are near misses, which fail no build and are often right. Quit to keep your answers so far.\n\n'
      )
    }
    show(offers)
    for (;;) {
      const line = await readLine(
        `${keys.has('y') ? 'Apply?' : 'It cannot be edited from here.'} ${[...keys.values()].join(', ')}: `
      )
      const key = (line ?? 'q').toLowerCase().replace(/^n/, 's').replace(/^1/, 'y')[0] ?? ''
      if (!keys.has(key)) continue
      takesAll ||= key === 'a'
      const replacement = key === 't' ? await readLine('Replace it with: ') : suggestions[Number(key) - 1]
      const answer = replacement
        ? {replacement}
        : ({y: first, a: first, e: 'each', s: 'skip', l: 'list', q: 'quit'} as const)[key]
      if (!answer) continue
      process.stdout.write('\n')
      return answer
    }
  }

  return {ask, close: () => terminal.close()}
}
