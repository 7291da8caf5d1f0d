import type {Settings} from '../../options/settings.ts'
import type {SourcePlace} from '../../site/sources/locate.ts'
import type {SourceScope} from '../../site/sources/source-index.ts'
import type {Ruling} from '../../site/triage/ruling.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {ProjectFiles} from './project-files.ts'
import type {Edit} from './source-editor.ts'
import {SourceEditor} from './source-editor.ts'

export interface FixerSetup {
  settings: Settings
  scope: SourceScope
  /** Why another page that is made from a place needs the word as it is, if one does. */
  objectionOfOtherPages(ruling: Ruling, place: SourcePlace): string | undefined
}

/** Makes the edits whose place is safe. The command and the overlay both go through it. */
export class Fixer {
  readonly editorOf: (file: string) => SourceEditor = lazyByKey((file: string) => new SourceEditor(file))
  readonly #setup: FixerSetup
  readonly #project: ProjectFiles

  constructor(setup: FixerSetup) {
    this.#setup = setup
    this.#project = new ProjectFiles(setup.settings, setup.scope)
  }

  /** The edit that puts a replacement at a finding's place, or why that is left to a person. */
  propose(ruling: Ruling, place: SourcePlace | undefined, replacement: string): Edit | string {
    if (!place) return 'its source is not known for certain'
    const edit =
      this.#project.objectionToFile(place.file) ??
      this.editorOf(place.file).propose(place, ruling.rejection.word, replacement)
    if (typeof edit === 'string') return edit
    return (
      this.#project.objectionToEdit(edit, ruling, place.file) ??
      this.#project.objectionToStalePage(ruling, replacement, place.file) ??
      this.#setup.objectionOfOtherPages(ruling, place) ??
      edit
    )
  }
}
