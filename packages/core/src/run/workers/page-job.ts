import {isUtf8} from 'node:buffer'
import {decodePage} from '../../documents/decode-page.ts'
import type {DocumentKind} from '../../documents/find-pages.ts'
import {UnreadableDocument} from '../../documents/limits.ts'
import type {Dictionaries} from '../../languages/dictionaries/find-dictionaries.ts'
import {createSpellers} from '../../languages/dictionaries/speller.ts'
import type {LanguageHints} from '../../languages/resolve.ts'
import type {PageSettings} from '../../options/settings.ts'
import {throughPipeline} from '../../rehype/processor.ts'
import {createScanner} from '../../rules/observe.ts'
import type {PageScan, Rejection} from '../../types/scan.ts'

export interface PageJob {
  name: string
  content: string | Uint8Array
  hints: LanguageHints
  kind?: DocumentKind
}

/** A `PageScan` and its vocabulary, each as JSON. So they are cached, and so they hold on to no part of the page. */
export type JobResult = {scan: string; vocabulary: string} | {fault: string}

export interface JobSetup {
  settings: PageSettings
  dictionaries: Dictionaries
}

export type JobRunner = (job: PageJob) => Promise<JobResult>

/** Notes where bytes could not be decoded, and drops the pieces of words that they left. */
function withGarbling(scan: PageScan, text: string, content: PageJob['content']): PageScan {
  const at = text.indexOf('\ufffd')
  if (at === -1 || typeof content === 'string' || isUtf8(content)) return scan
  const isPiece = ({before, word, after}: Rejection): boolean =>
    `${before.slice(-1)}${word}${after.slice(0, 1)}`.includes('\ufffd')
  return {
    ...scan,
    garbledLine: text.slice(0, at).split('\n').length,
    rejections: scan.rejections.filter((each) => !isPiece(each))
  }
}

/** The way from bytes to verdicts, the same on the main thread and in a worker. */
export async function createJobRunner({settings, dictionaries}: JobSetup): Promise<JobRunner> {
  const spellers = createSpellers(dictionaries, settings)
  await spellers.start()
  const scan = createScanner(settings, spellers)

  async function scanJob(job: PageJob): Promise<PageScan> {
    if (job.kind) return (await import('../scan-source.ts')).scanDocument(job, settings, scan)
    const {name, content, hints} = job
    const source = typeof content === 'string' ? content.replace(/^\ufeff/, '') : decodePage(content, name).text
    return throughPipeline({name, source}, settings.rehypePlugins ?? [], (tree) =>
      withGarbling(scan({tree, source, hints, annotate: true}), source, content)
    )
  }

  return async (job) => {
    try {
      const {vocabulary, ...rest} = await scanJob(job)
      // There are a great many places, and most end where their word's length says.
      for (const {place, word} of rest.rejections)
        if (place?.end?.offset === (place?.start.offset ?? 0) + word.length && place.end.line === place.start.line)
          place.end = undefined
      return {scan: JSON.stringify(rest), vocabulary: JSON.stringify(vocabulary)}
    } catch (error) {
      // A RangeError is the engine running out of stack or string length.
      if (error instanceof UnreadableDocument || error instanceof RangeError) return {fault: error.message}
      throw error
    }
  }
}
