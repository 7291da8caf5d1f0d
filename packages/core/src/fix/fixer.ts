import type {Settings} from '../options/settings.ts'
import {isMarkdownName, isTranslationFile} from '../run/listing/find-source-files.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import type {SourceFile} from '../site/locate/source-files.ts'
import {groupBy} from '../support/collections.ts'
import {causeOf} from '../support/errors.ts'
import {ensure} from '../support/lazy.ts'
import {displayPath, realPath} from '../support/paths.ts'
import type {Problem} from '../types/problem.ts'
import type {Edit} from './edit.ts'
import type {FixRequest} from './fix-request.ts'
import {doubtOfLanguage, isLanguageConfirmed} from './language-doubt.ts'
import {ProjectFiles} from './project-files.ts'
import {SourceEditor} from './source-editor.ts'

export interface FixerSetup {
  settings: Settings
  scope: SourceScope
  /** The built pages, where they are at hand. */
  pages?: () => SourceFile[]
  /** Why another page that is made from a problem's source needs the word as it is, if one does. */
  objectionOfOtherPages(problem: Problem): string | undefined
}

/** Makes the edits whose place is safe. The command and the overlay both go through it. */
export class Fixer {
  /** By the file's real path, as two names for it must not make two sets of edits. */
  readonly #editors = new Map<string, SourceEditor>()
  readonly #setup: FixerSetup
  readonly #project: ProjectFiles

  constructor(setup: FixerSetup) {
    this.#setup = setup
    this.#project = new ProjectFiles(setup.settings, setup.scope, setup.pages ?? (() => []))
  }

  editorOf(file: string): SourceEditor {
    const open = (): SourceEditor =>
      new SourceEditor({file, isTranslation: isTranslationFile(file, this.#setup.settings)})
    return ensure(this.#editors, realPath(file), open)
  }

  /** For each request its edit, or why that is left to a person. */
  propose(requests: readonly FixRequest[]): (Edit | string)[] {
    const outcomes = new Map<FixRequest, Edit | string | undefined>(
      requests.map((each) => [each, this.#objectionToRequest(each)])
    )
    const open = requests.filter((request) => !outcomes.get(request))
    for (const inFile of groupBy(open, ({problems}) => realPath(problems[0].source!.file)).values()) {
      const edits = this.#editsIn(inFile[0].problems[0].source!.file, inFile)
      for (const [index, edit] of edits.entries()) outcomes.set(inFile[index]!, edit)
    }
    return requests.map((request) => outcomes.get(request)!)
  }

  /** Writes edits that were proposed, each file once. Gives why for each file that could not be written. */
  async save(edits: readonly Edit[]): Promise<Map<string, string>> {
    const failures = new Map<string, string>()
    for (const [file, inFile] of groupBy(edits, ({file}) => file))
      await this.editorOf(file)
        .save(inFile)
        .catch((error) => failures.set(file, causeOf(error)))
    return failures
  }

  #objectionToRequest({problems: [first, ...others], replacement}: FixRequest): string | undefined {
    if (first.package) return `it comes from the package ${first.package}`
    if (!replacement) return 'it has no replacement'
    if (others.some((other) => other.suggestions[0] !== first.suggestions[0]))
      return 'its pages need different corrections'
    if (first.source) {
      const {file} = first.source
      return this.#project.objectionToFile(file) ?? doubtOfLanguage(first, this.editorOf(file), this.#setup.settings)
    }
    return (
      this.#project.objectionToStalePage(first, replacement) ??
      (first.sourceFile
        ? `it is in ${displayPath(first.sourceFile)}, but its place there is not sure`
        : 'its source is not known for certain')
    )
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
    const editor = this.editorOf(edit.file)
    const objection = this.#project.objectionToEdit(edit, problem, editor.text)
    // A source that was checked itself is never out of date, and no other page has a say in it.
    if (objection || problem.document.kind !== 'page') return objection
    // A document has one language, whatever a page that lists it is marked as.
    const isSettled = isMarkdownName(edit.file) && isLanguageConfirmed(problem, editor, this.#setup.settings)
    return (
      this.#project.objectionToStalePage(problem, replacement!, edit.file) ??
      (isSettled ? undefined : this.#setup.objectionOfOtherPages(problem))
    )
  }
}
