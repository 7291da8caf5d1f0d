import path from 'node:path'
import type {Document} from '../../documents/document.ts'
import {lazyByObject} from '../../support/lazy.ts'
import type {SourceFile} from './source-files.ts'

type PageAddress = Pick<Document, 'sitePath' | 'source'>

function segmentsOf(file: string): string[] {
  return file
    .replace(/(?:\.11ty)?\.[^./\\]+$/, '')
    .split(/[/\\]/)
    .filter((segment, index, all) => index < all.length - 1 || !/^_?index$/.test(segment))
}

/** Hosts drop the number that sorts a file or dates it, and the word before a version: `02-intro`, `version-1.0`. */
function asInAddress(segment: string): string {
  return segment.toLowerCase().replace(/^(?:\d+[-_])+(?=\p{L})|^(?:version-|v)(?=\d)|^versioned_/u, '')
}

/** A file's segments as an address may have them. Those of `about/index.pt-br.md` end in `about`, and its language is apart. */
const partsOf = lazyByObject(({file}: SourceFile): {segments: string[]; language?: string} => {
  const [, stem = file, language] = /^(.*)\.([a-z]{2}(?:-\w+)?)\.\w+$/i.exec(file) ?? []
  return {segments: segmentsOf(language ? `${stem}.md` : file).map(asInAddress), language: language?.toLowerCase()}
})

/** The first of some sources by a rank, unless another is level with it. */
function soleBest(sources: SourceFile[], rankOf: (source: SourceFile) => number): SourceFile | undefined {
  const [first, second] = sources.toSorted((a, b) => rankOf(b) - rankOf(a))
  return first && second && rankOf(first) === rankOf(second) ? undefined : first
}

/** The file that has the page's name and most of its folders, in any order: `en/v1/intro` for `docs/v1/intro.md`. */
function mostAlike(route: string[], sources: readonly SourceFile[]): SourceFile | undefined {
  const hasName = (source: SourceFile): boolean => {
    const {segments, language} = partsOf(source)
    return language
      ? route.includes(language) && [segments.at(-1), language].includes(route.at(-1))
      : segments.at(-1) === route.at(-1)
  }
  return soleBest(sources.filter(hasName), (source) => {
    const {segments, language} = partsOf(source)
    return route.filter((segment) => segment === language || segments.includes(segment)).length
  })
}

/** A template that makes many pages, such as `[slug].astro`, says nothing of where their text is. */
export function isDynamicRoute({source}: PageAddress): boolean {
  return source !== undefined && path.basename(source).includes('[')
}

/** Of some sources, the page's own: the one that the host named, or else the one whose path is most like its address. */
export function ownSource(page: PageAddress, sources: readonly SourceFile[]): SourceFile | undefined {
  const named = sources.find(({file}) => file === page.source)
  if (named || (page.source && !isDynamicRoute(page))) return named
  const route = segmentsOf(page.sitePath)
  // Docusaurus gives the address without a version to the latest one, and not to the file that has none.
  if (sources.some(({file}) => file.includes('versioned_docs'))) return mostAlike(route.map(asInAddress), sources)
  const last = route.at(-1) ?? ''
  const endsInRoute = ({file}: SourceFile): boolean =>
    last
      ? file.includes(last) &&
        segmentsOf(file)
          .join('/')
          .endsWith(`/${route.join('/')}`)
      : /^_?index\./.test(path.basename(file))
  const exact = sources.filter(endsInRoute)
  if (exact.length > 0) return soleBest(exact, ({file}) => -segmentsOf(file).length)
  return mostAlike(route.map(asInAddress), sources)
}
