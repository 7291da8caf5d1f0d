import {readFileSync} from 'node:fs'
import {addWords, removeWords} from '../fix/edit-list.ts'
import type {FixRequest} from '../fix/fix-request.ts'
import type {Fixer} from '../fix/fixer.ts'
import {entryFor} from '../languages/lists/base-forms.ts'
import {entryOf, readListFile, splitLines} from '../languages/lists/list-file.ts'
import type {Settings} from '../options/settings.ts'
import type {Project} from '../run/project.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import {groupBy} from '../support/collections.ts'
import {digest} from '../support/digest.ts'
import {asSpelled} from '../support/letters.ts'
import {displayPath} from '../support/paths.ts'
import {languageName} from '../tags/names.ts'
import type {Problem} from '../types/problem.ts'
import {EditHistory} from './edit-history.ts'
import type {Routes} from './protocol.ts'

/** Older findings are forgotten. A page that still shows one gets it again with its next check. */
const maxRemembered = 5000

export interface FixSetup {
  project: Project
  scope: SourceScope
  /** Those of the whole site. */
  languages: string[]
}

async function fixerFor({project: {settings, spellers}, scope, languages}: FixSetup): Promise<Fixer> {
  // The other pages are not at hand, so a shared file is left alone if any of the site's languages has the word.
  const objectionOfOtherPages = ({source, document, observation: {word, lang}}: Problem): string | undefined => {
    // An Astro page without parameters makes one page, as a document does.
    const isOwn =
      source!.file === document.source || /\.(?:mdx?|markdown)$|[\\/]src[\\/]pages[\\/][^[]*\.astro$/.test(source!.file)
    const other = isOwn
      ? undefined
      : languages.find((tag) => tag !== lang && spellers.forTag(tag)?.accepts(asSpelled(word)))
    return other && `the word is right in ${languageName(other)}, whose pages may be made from this file too`
  }
  const {Fixer} = await import('../fix/fixer.ts')
  return new Fixer({settings, scope, objectionOfOtherPages})
}

/** Edits for the findings that this server reported, and their undoing. The browser names them only by an id. */
export class LiveFixes {
  readonly #reported = new Map<string, Problem>()
  readonly history: EditHistory = new EditHistory()

  /** Gives a finding its id. */
  report(problem: Problem): string {
    const {document, observation, suggestions, source} = problem
    const {word, before, after} = observation
    const id = digest(JSON.stringify([document.sitePath, word, before, after, suggestions, source]))
    this.#reported.delete(id)
    this.#reported.set(id, problem)
    if (this.#reported.size > maxRemembered) this.#reported.delete(this.#reported.keys().next().value!)
    return id
  }

  /** Why the first suggestion could not be written, for each problem for which it could not. */
  async refusalsOf(problems: Problem[], setup: FixSetup): Promise<Map<Problem, string>> {
    const offered = problems.filter(
      ({rule, suggestions, source}) => rule !== 'wrong-language' && suggestions.length > 0 && source
    )
    // A page may show one place twice, and two edits to it would overlap.
    const places = [...groupBy(offered, ({source}) => `${source!.file} ${source!.start}`).values()]
    const requests = places.map(([first]): FixRequest => ({problems: [first], replacement: first.suggestions[0]}))
    const edits = requests.length > 0 ? (await fixerFor(setup)).propose(requests) : []
    return new Map(
      edits.flatMap((edit, index) =>
        typeof edit === 'string' ? places[index]!.map((each) => [each, edit] as const) : []
      )
    )
  }

  async replace(
    {id, suggestion}: Routes['replace']['request'],
    setup: FixSetup
  ): Promise<Routes['replace']['response']> {
    const problem = this.#reported.get(id)
    const replacement = problem?.rule === 'wrong-language' ? undefined : problem?.suggestions[suggestion]
    if (!problem || !replacement) return {refusal: 'this server did not report that finding'}
    const fixer = await fixerFor(setup)
    // The same sentence in another file is on another page.
    const places = [problem.source, ...(problem.otherSources ?? []).filter(({file}) => file === problem.source?.file)]
    const [edit, ...others] = fixer.propose(places.map((source) => ({problems: [{...problem, source}], replacement})))
    if (typeof edit === 'string') return {refusal: edit}
    const editor = fixer.editorOf(edit!.file)
    const after = await editor.save([edit!, ...others.filter((other) => typeof other !== 'string')])
    const {replaceContent} = await import('../fix/source-editor.ts')
    this.#reported.delete(id)
    const file = displayPath(editor.file)
    return this.history.record({
      done: `Replaced ${problem.observation.word} with ${replacement} in ${file}`,
      file,
      canUndo: () => readFileSync(editor.file).equals(after),
      undo: () => replaceContent(editor.file, after, editor.original)
    })
  }

  async add(
    {word, lang, everywhere}: Routes['add']['request'],
    settings: Settings
  ): Promise<Routes['add']['response']> {
    const addition = await addWords(settings, [entryFor(word, lang)], everywhere ? undefined : lang, {
      followsLinksOut: false
    })
    const file = displayPath(addition.file)
    const added = new Set(addition.added)
    if (added.size === 0) return {refusal: `${file} has ${word} already`}
    return this.history.record({
      done: `Added ${word} to ${file}`,
      file,
      canUndo: () => splitLines(readListFile(addition.file).text).some((line) => added.has(entryOf(line))),
      undo: () => removeWords(addition.file, added)
    })
  }
}
