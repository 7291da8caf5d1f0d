import type {WordDecisions} from '../../triage/triage.ts'
import type {Vocabulary} from '../../types/scan.ts'
import type {Store} from './store.ts'

/** The last run's decisions and vocabulary. They let the overlay agree with the build, and spare an unchanged site its triage. */
export class LastRun {
  readonly #store: Store
  readonly #version: string

  constructor(store: Store, version: string) {
    this.#store = store
    this.#version = version
  }

  /** With `inputs`, only if the run had those very inputs. */
  decisions(inputs?: string): WordDecisions | undefined {
    const [stored, json] = this.#store.read('last decisions', this.#version)?.split('\n') ?? []
    return json && (inputs === undefined || inputs === stored) ? new Map(JSON.parse(json)) : undefined
  }

  vocabulary(): Vocabulary | undefined {
    const json = this.#store.read('last vocabulary', this.#version)
    return json ? JSON.parse(json) : undefined
  }

  /** Changes whenever a run has saved. */
  stampFile(): string {
    return this.#store.fileOf('last decisions')
  }

  save(inputs: string, decisions: WordDecisions, vocabulary: Vocabulary): void {
    this.#store.write('last vocabulary', this.#version, JSON.stringify(vocabulary))
    this.#store.write('last decisions', this.#version, `${inputs}\n${JSON.stringify([...decisions])}`)
  }
}
