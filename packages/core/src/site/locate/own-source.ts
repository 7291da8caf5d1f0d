import path from 'node:path'
import type {Document} from '../../documents/document.ts'
import type {SourceFile} from './source-files.ts'

function segmentsOf(file: string): string[] {
  return file
    .replace(/(?:\.11ty)?\.[^./\\]+$/, '')
    .split(/[/\\]/)
    .filter((segment, index, all) => index < all.length - 1 || !/^_?index$/.test(segment))
}

/** Of some sources, the page's own: the one that the host named, or else the one whose path ends in the page's route. */
export function ownSource(page: Document, sources: readonly SourceFile[]): SourceFile | undefined {
  const named = sources.find(({file}) => file === page.source)
  // A template that makes many pages, such as [slug].astro, says nothing of where their text is.
  if (named || (page.source && !path.basename(page.source).includes('['))) return named
  const route = segmentsOf(page.sitePath).join('/')
  const last = route.slice(route.lastIndexOf('/') + 1)
  const endsInRoute = ({file}: SourceFile): boolean =>
    route
      ? file.includes(last) && segmentsOf(file).join('/').endsWith(`/${route}`)
      : /^_?index\./.test(path.basename(file))
  const depthOf = ({file}: SourceFile): number => segmentsOf(file).length
  const [first, second] = sources.filter(endsInRoute).sort((a, b) => depthOf(a) - depthOf(b))
  return first && second && depthOf(first) === depthOf(second) ? undefined : first
}
