import {availableParallelism} from 'node:os'
import type {FoundPage} from '../../documents/find-pages.ts'
import {readPage, sizeOf} from '../../documents/read-document.ts'

/** What a megabyte costs to check, in seconds on the machine of the benchmark. Text costs far more than markup. */
const secondsPerMegabyte = {markup: 0.045, text: 0.35}
/** A worker must load its own code and dictionaries, so each needs this much work to pay for itself. */
const secondsPerThread = 0.9
const maxAutoWorkers = 3
const sampledPages = 8

function textShareOf(page: FoundPage): {text: number; all: number} {
  try {
    const content = readPage(page).slice(0, 200_000)
    const html = typeof content === 'string' ? content : Buffer.from(content).toString('latin1')
    return {
      text: html.replace(/<(script|style|pre|svg)\b[\s\S]*?(?:<\/\1|$)|<[^<>]*>|\s{2,}/g, '').length,
      all: html.length
    }
  } catch {
    // The check itself will say what is wrong with it.
    return {text: 0, all: 0}
  }
}

/** How many worker threads would make the check of some pages quicker. */
export function workersFor(pages: FoundPage[]): number {
  const megabytes = pages.reduce((sum, page) => sum + sizeOf(page), 0) / 1e6
  if (pages.length < 2 * sampledPages || megabytes * secondsPerMegabyte.text < 2 * secondsPerThread) return 0
  const sample = pages.filter((_, index) => index % Math.ceil(pages.length / sampledPages) === 0).map(textShareOf)
  const share = sample.reduce((sum, {text}) => sum + text, 0) / sample.reduce((sum, {all}) => sum + all, 1)
  const seconds = megabytes * (secondsPerMegabyte.markup + share * secondsPerMegabyte.text)
  return Math.max(0, Math.min(Math.floor(seconds / secondsPerThread), availableParallelism(), maxAutoWorkers + 1) - 1)
}
