import {randomUUID} from 'node:crypto'
import type {Project} from '../run/project.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import {digest} from '../support/digest.ts'
import {asSpelled} from '../support/letters.ts'
import {displayPath} from '../support/paths.ts'
import {languageName} from '../tags/names.ts'
import type {Problem} from '../types/problem.ts'
import type {Routes} from './protocol.ts'

/** Older findings and edits are forgotten. A page that still shows one gets it again with its next check. */
const maxRemembered = 5000

function remember<Value>(map: Map<string, Value>, key: string, value: Value): void {
  map.delete(key)
  map.set(key, value)
  if (map.size > maxRemembered) map.delete(map.keys().next().value!)
}

/** Edits for the findings that this server reported, and their undoing. The browser names them only by an id. */
export class LiveFixes {
  readonly #reported = new Map<string, Problem>()
  readonly #made = new Map<string, {file: string; before: Uint8Array; after: Uint8Array}>()

  /** Gives a finding its id. */
  report(problem: Problem): string {
    const {document, observation, suggestions, source} = problem
    const {word, before, after} = observation
    const id = digest(JSON.stringify([document.sitePath, word, before, after, suggestions, source]))
    remember(this.#reported, id, problem)
    return id
  }

  async replace(
    {id, suggestion}: Routes['replace']['request'],
    {settings, spellers}: Project,
    scope: SourceScope,
    languages: string[]
  ): Promise<Routes['replace']['response']> {
    const problem = this.#reported.get(id)
    const replacement = problem?.rule === 'wrong-language' ? undefined : problem?.suggestions[suggestion]
    if (!problem || !replacement) return {refusal: 'this server did not report that finding'}
    const {word, lang} = problem.observation

    // The other pages are not at hand, so a shared file is left alone if any of the site's languages has the word.
    const objectionOfOtherPages = ({source, document}: Problem): string | undefined => {
      // An Astro page without parameters makes one page, as a document does.
      const isOwn =
        source!.file === document.source ||
        /\.(?:mdx?|markdown)$|[\\/]src[\\/]pages[\\/][^[]*\.astro$/.test(source!.file)
      const other = isOwn
        ? undefined
        : languages.find((tag) => tag !== lang && spellers.forTag(tag)?.accepts(asSpelled(word)))
      return other && `the word is right in ${languageName(other)}, whose pages may be made from this file too`
    }
    const {Fixer} = await import('../fix/fixer.ts')
    const fixer = new Fixer({settings, scope, objectionOfOtherPages})
    const edit = fixer.propose([{problems: [problem], replacement}])[0]!
    if (typeof edit === 'string') return {refusal: edit}
    const editor = fixer.editorOf(edit.file)
    const undoId = randomUUID()
    remember(this.#made, undoId, {file: editor.file, before: editor.original, after: await editor.save([edit])})
    this.#reported.delete(id)
    return {
      done: `Replaced ${word} with ${replacement} in ${displayPath(editor.file)}`,
      file: displayPath(editor.file),
      undoId
    }
  }

  async undo({undoId}: Routes['undo']['request']): Promise<Routes['undo']['response']> {
    const made = this.#made.get(undoId)
    if (!made) return {refusal: 'this server did not make that edit'}
    const {replaceContent} = await import('../fix/source-editor.ts')
    await replaceContent(made.file, made.after, made.before)
    this.#made.delete(undoId)
    return {done: `Undid the edit to ${displayPath(made.file)}`, file: displayPath(made.file)}
  }
}
