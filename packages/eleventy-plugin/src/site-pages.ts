import {existsSync, readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {findPages, isPageName, type Page, relativePath} from '@langspell/core/host'
import type {AfterEvent, BuildResult, PassthroughEvent} from './eleventy.ts'

/** Copies are read from their originals, since other listeners may be moving the output folder. */
function copiedPages({map}: PassthroughEvent, output: string): Page[] {
  return Object.entries(map).flatMap(([url, original]) => {
    const target = decodeURI(url).replace(/^\/+/, '')
    const stats = statSync(original, {throwIfNoEntry: false})
    // When copying is only emulated, a folder is listed whole.
    const files = stats?.isDirectory()
      ? findPages(original)
      : stats && isPageName(target)
        ? [{file: original, path: ''}]
        : []
    return files.map(({file, path: below = ''}) => {
      const inSite = path.posix.join(target, below)
      return {file: path.join(output, inSite), path: inSite, content: readFileSync(file), source: file}
    })
  })
}

/** The site's pages. An incremental build brings only the changed ones, and the rest are kept from before. */
export class SitePages {
  #pages = new Map<string, Page>()
  #rendered: BuildResult[] = []
  #copies: PassthroughEvent = {map: {}}

  /** With `--dryrun` and `toNDJSON()`, Eleventy renders its pages and then reports no results. */
  noteRendered(result: BuildResult): void {
    this.#rendered.push(result)
  }

  noteCopies(event: PassthroughEvent): void {
    this.#copies = event
  }

  update({results: reported, directories: {output}, incremental}: AfterEvent): Page[] {
    const noted = this.#rendered.splice(0)
    const results = reported.some(Boolean) ? reported : noted
    const rendered = results.flatMap((result): Page[] =>
      result?.outputPath && isPageName(result.outputPath) && result.content !== undefined
        ? [
            {
              file: result.outputPath,
              path: relativePath(output, result.outputPath),
              content: result.content,
              source: result.inputPath
            }
          ]
        : []
    )
    const redone = new Set(results.map((result) => result?.inputPath))
    const kept = incremental
      ? [...this.#pages.values()].filter(({source}) => !redone.has(source) && existsSync(source!))
      : []
    this.#pages = new Map(
      [...kept, ...copiedPages(this.#copies, output), ...rendered].map((page) => [page.path!, page])
    )
    this.#copies = {map: {}}
    return [...this.#pages.values()]
  }

  sourceOf(page: string): string | undefined {
    return this.#pages.get(page)?.source
  }
}
