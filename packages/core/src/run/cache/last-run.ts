import type {Document} from '../../documents/document.ts'
import type {WordDecisions} from '../../triage/triage.ts'
import type {Scanned, Vocabulary} from '../../types/scan.ts'
import type {Store} from './store.ts'

/** What it takes to find a document's scan in the cache again. */
export type ScannedBefore = Pick<Document, 'path' | 'sitePath' | 'source'> &
  Pick<Scanned, 'key' | 'turnedOff'> & {languages: string[]}

/**
 * What triage had and gave in the last run on a whole site. It lets the overlay and the commit hook agree with the
 * build, and spares an unchanged site its triage.
 */
export interface LastRun {
  /** Stands for the documents, lists and options. */
  inputs: string
  decisions: WordDecisions
  vocabulary: Vocabulary
  /** The keys of the rejected words that the site uses often. */
  frequent: string[]
  documents: ScannedBefore[]
  /** The `languageKey` of their scans. */
  languageKey?: string
}

export interface LastRunSlot {
  /** Changes whenever a run has written. */
  file: string
  read(): LastRun | undefined
  write(run: LastRun): void
}

export function lastRunIn(store: Store, version: string): LastRunSlot {
  return {
    file: store.fileOf('last run'),
    read() {
      const run = JSON.parse(store.read('last run', version) ?? 'null')
      return run ? {...run, decisions: new Map(run.decisions)} : undefined
    },
    write: (run) => store.write('last run', version, JSON.stringify({...run, decisions: [...run.decisions]}))
  }
}
