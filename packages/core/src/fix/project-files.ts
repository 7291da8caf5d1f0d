import {accessSync, constants, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {projectFolders} from '../options/project-folders.ts'
import type {Settings} from '../options/settings.ts'
import {listSources} from '../site/locate/list-sources.ts'
import type {SourceScope} from '../site/locate/scope.ts'
import {type SourceFile, SourceFiles} from '../site/locate/source-files.ts'
import {causeOf} from '../support/errors.ts'
import {lazy, lazyByKey} from '../support/lazy.ts'
import {asSpelled} from '../support/letters.ts'
import {displayPath, isInside} from '../support/paths.ts'
import {wordsIn} from '../triage/usage.ts'
import type {Problem} from '../types/problem.ts'
import {Addresses, slugOf} from './addresses.ts'
import type {Edit} from './edit.ts'
import {fileWithKey} from './translation-keys.ts'

/** What the rest of a project says against an edit that is sound within its own file. */
export class ProjectFiles {
  readonly #top: string
  readonly #sources: () => SourceFile[]
  readonly #addresses: Addresses
  readonly #wordsOf = lazyByKey(({searchText}: SourceFile) => `-${slugOf(searchText)}-`)

  constructor({home}: Settings, scope: SourceScope, pages: () => SourceFile[]) {
    this.#top = realpathSync(projectFolders(home).workspace ?? home)
    this.#sources = lazy(() => new SourceFiles().read(listSources(scope)))
    this.#addresses = new Addresses(this.#sources, pages)
  }

  objectionToFile(file: string): string | undefined {
    try {
      const real = realpathSync(file)
      if (!isInside(this.#top, real) || path.relative(this.#top, real).split(path.sep).includes('node_modules'))
        return 'the file is outside the project'
      accessSync(real, constants.W_OK)
      accessSync(path.dirname(real), constants.W_OK)
      // To root, every file is writable.
      return statSync(real).mode & 0o222 ? undefined : 'the file is read-only'
    } catch (error) {
      return `the file cannot be written: ${causeOf(error)}`
    }
  }

  /** `source` is the text of the edit's file. */
  objectionToEdit(edit: Edit, problem: Problem, source: string): string | undefined {
    const {file} = edit
    const {role, text: stringValue, entry} = edit.sourceText
    const ofAddresses = this.#addresses.objectionTo(edit, problem, source)
    if (ofAddresses || entry) return ofAddresses
    const translations = fileWithKey(edit, problem.observation.word, this.#sources())
    if (translations) return `the same text is in ${displayPath(translations.file)}, where it may be a key`
    if (role === 'text') return undefined
    const quoted = ['"', "'", '`'].map((quote) => quote + stringValue + quote)
    const isKeyIn = ({file: other, text}: SourceFile): boolean =>
      text.includes(stringValue) &&
      (text.includes(`${stringValue}:`) ||
        quoted.reduce((uses, form) => uses + text.split(form).length - 1, 0) > Number(other === file))
    const other = this.#sources().find(isKeyIn)
    return other && `the same string is used in ${displayPath(other.file)}, where it may be a key`
  }

  /** Once a typo is mended, a page that was not built again leads to the next best place, which is a wrong one. */
  objectionToStalePage(
    {document, observation: {before, word, after}}: Problem,
    replacement: string,
    file?: string
  ): string | undefined {
    const builtAt = statSync(document.path, {throwIfNoEntry: false})?.mtimeMs ?? Number.POSITIVE_INFINITY
    const [left = '', right = ''] = [wordsIn(before).at(-1), wordsIn(after)[0]]
    const phrases = (other: string): string[] =>
      other === file || !left || !right
        ? [`${left} ${replacement} ${right}`]
        : [`${left} ${replacement}`, `${replacement} ${right}`]
    // The correction may be a part of the slip, as "to" is of "in order to".
    const slip = slugOf(word)
    const isMended = (source: SourceFile): boolean => {
      if (source.changedAt <= builtAt) return false
      // A slug has no apostrophes or capitals, so it cannot tell "doesnt" from its correction.
      const hasSameSlug = slip === slugOf(replacement)
      if (hasSameSlug && !asSpelled(source.searchText).includes(asSpelled(replacement))) return false
      const all = this.#wordsOf(source)
      const words = hasSameSlug ? all : all.replaceAll(`-${slip}-`, '-?-')
      return phrases(source.file).some((phrase) => words.includes(`-${slugOf(phrase.trim())}-`))
    }
    const mended = this.#sources().find(isMended)
    return mended && `${displayPath(mended.file)} has the correction and is newer than the page, so build again`
  }
}
