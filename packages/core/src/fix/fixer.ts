import type {Settings} from '../options/settings.ts'
import {isTranslationFile} from '../run/listing/find-source-files.ts'
import type {SourcePlace} from '../site/locate/locate.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import {groupBy} from '../support/collections.ts'
import {lazyByKey} from '../support/lazy.ts'
import type {Ruling} from '../types/problem.ts'
import {ProjectFiles} from './project-files.ts'
import {type Edit, SourceEditor} from './source-editor.ts'

export interface FixerSetup {
  settings: Settings
  scope: SourceScope
  /** Why another page that is made from a place needs the word as it is, if one does. */
  objectionOfOtherPages(ruling: Ruling, place: SourcePlace): string | undefined
}

/** A replacement for a finding, and the finding's place. */
export interface FixRequest {
  ruling: Ruling
  place: SourcePlace
  replacement: string
}

export const unknownSource = 'its source is not known for certain'

/** Makes the edits whose place is safe. The command and the overlay both go through it. */
export class Fixer {
  readonly editorOf: (file: string) => SourceEditor = lazyByKey(
    (file: string) => new SourceEditor({file, isTranslation: isTranslationFile(file, this.#setup.settings)})
  )
  readonly #setup: FixerSetup
  readonly #project: ProjectFiles

  constructor(setup: FixerSetup) {
    this.#setup = setup
    this.#project = new ProjectFiles(setup.settings, setup.scope)
  }

  /** For each wish its edit, or why that is left to a person. */
  propose(wishes: readonly FixRequest[]): (Edit | string)[] {
    const outcomes = new Map<FixRequest, Edit | string>()
    for (const [file, inFile] of groupBy(wishes, ({place}) => place.file)) {
      const objection = this.#project.objectionToFile(file)
      const requests = inFile.map(({ruling, place: {start, end}, replacement}) => ({
        start,
        end,
        word: ruling.rejection.word,
        replacement
      }))
      const edits = objection ? inFile.map(() => objection) : this.editorOf(file).propose(requests)
      for (const [index, edit] of edits.entries())
        outcomes.set(
          inFile[index]!,
          typeof edit === 'string' ? edit : (this.#objectionTo(edit, inFile[index]!) ?? edit)
        )
    }
    return wishes.map((wish) => outcomes.get(wish)!)
  }

  #objectionTo(edit: Edit, {ruling, place, replacement}: FixRequest): string | undefined {
    const objection = this.#project.objectionToEdit(edit.sourceText, ruling, place.file)
    // A source that was checked itself is never out of date, and no other page has a say in it.
    if (objection || ruling.page.kind) return objection
    return (
      this.#project.objectionToStalePage(ruling, replacement, place.file) ??
      this.#setup.objectionOfOtherPages(ruling, place)
    )
  }
}
