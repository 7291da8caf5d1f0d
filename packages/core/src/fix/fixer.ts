import type {Settings} from '../options/settings.ts'
import {isTranslationFile} from '../run/listing/find-source-files.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import {groupBy} from '../support/collections.ts'
import {ensure} from '../support/lazy.ts'
import {displayPath, realPath} from '../support/paths.ts'
import type {Problem} from '../types/problem.ts'
import type {Edit} from './edit.ts'
import type {FixRequest} from './fix-request.ts'
import {ProjectFiles} from './project-files.ts'
import {SourceEditor} from './source-editor.ts'

export interface FixerSetup {
  settings: Settings
  scope: SourceScope
  /** Why another page that is made from a problem's source needs the word as it is, if one does. */
  objectionOfOtherPages(problem: Problem): string | undefined
}

function objectionToRequest({problems: [first, ...others], replacement}: FixRequest): string | undefined {
  if (first.package) return `it comes from the package ${first.package}`
  if (!replacement) return 'it has no replacement'
  if (others.some((other) => other.suggestions[0] !== first.suggestions[0]))
    return 'its pages need different corrections'
  if (first.source) return undefined
  return first.sourceFile
    ? `it is in ${displayPath(first.sourceFile)}, but its place there is not sure`
    : 'its source is not known for certain'
}

/** Makes the edits whose place is safe. The command and the overlay both go through it. */
export class Fixer {
  /** By the file's real path, as two names for it must not make two sets of edits. */
  readonly #editors = new Map<string, SourceEditor>()
  readonly #setup: FixerSetup
  readonly #project: ProjectFiles

  constructor(setup: FixerSetup) {
    this.#setup = setup
    this.#project = new ProjectFiles(setup.settings, setup.scope)
  }

  editorOf(file: string): SourceEditor {
    const open = (): SourceEditor =>
      new SourceEditor({file, isTranslation: isTranslationFile(file, this.#setup.settings)})
    return ensure(this.#editors, realPath(file), open)
  }

  /** For each request its edit, or why that is left to a person. */
  propose(requests: readonly FixRequest[]): (Edit | string)[] {
    const outcomes = new Map<FixRequest, Edit | string | undefined>(
      requests.map((each) => [each, objectionToRequest(each)])
    )
    const open = requests.filter((request) => !outcomes.get(request))
    for (const inFile of groupBy(open, ({problems}) => realPath(problems[0].source!.file)).values()) {
      const {file} = inFile[0].problems[0].source!
      const objection = this.#project.objectionToFile(file)
      const edits = objection ? inFile.map(() => objection) : this.#editsIn(file, inFile)
      for (const [index, edit] of edits.entries()) outcomes.set(inFile[index]!, edit)
    }
    return requests.map((request) => outcomes.get(request)!)
  }

  /** Writes edits that were proposed, each file once. */
  async save(edits: readonly Edit[]): Promise<void> {
    for (const [file, inFile] of groupBy(edits, ({file}) => file)) await this.editorOf(file).save(inFile)
  }

  #editsIn(file: string, requests: FixRequest[]): (Edit | string)[] {
    const edits = this.editorOf(file).propose(
      requests.map(({problems: [{source, observation}], replacement}) => ({
        start: source!.start,
        end: source!.end,
        word: observation.word,
        replacement: replacement!
      }))
    )
    return edits.map((edit, index) =>
      typeof edit === 'string' ? edit : (this.#objectionTo(edit, requests[index]!) ?? edit)
    )
  }

  #objectionTo(edit: Edit, {problems: [problem], replacement}: FixRequest): string | undefined {
    const objection = this.#project.objectionToEdit(edit, problem)
    // A source that was checked itself is never out of date, and no other page has a say in it.
    if (objection || problem.document.kind !== 'page') return objection
    return (
      this.#project.objectionToStalePage(problem, replacement!, edit.file) ?? this.#setup.objectionOfOtherPages(problem)
    )
  }
}
