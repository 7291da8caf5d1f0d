import {type Dirent, readdirSync, realpathSync, statSync} from 'node:fs'
import path from 'node:path'
import {compareText} from '../support/collections.ts'
import {attempt, causeOf, LangspellError} from '../support/errors.ts'
import {displayPath, relativePath} from '../support/paths.ts'

/** A page to check: a file on disk, or content in memory. */
export interface Page {
  /** Where the page is, or will be written. Relative paths start at the working folder. */
  file: string
  /** The page's HTML. Without it, `file` is read. */
  content?: string | Uint8Array
  /** The page's path within its site, which `include`, `exclude` and `pageLanguages` match. @default file */
  path?: string
  /** The `Content-Language` header that the page is served with. */
  contentLanguage?: string
  /** The source file that the page was made from, which is searched first for each finding. */
  source?: string
}

/** A page, or a folder of them that could not be opened. */
export interface FoundPage extends Page {
  fault?: string
}

export function isPageName(name: string): boolean {
  return /\.(?:html?|xhtml)$/i.test(name)
}

/** Globbing libraries pass over unreadable folders and broken links in silence, and those are to be reported. */
function walk(root: string): FoundPage[] {
  const pages: FoundPage[] = []
  const seen = new Set<string>()
  const linked: string[] = []

  function enter(folder: string): void {
    let entries: Dirent[]
    try {
      const real = realpathSync(folder)
      if (seen.has(real)) return
      seen.add(real)
      entries = readdirSync(folder, {withFileTypes: true}).sort((a, b) => compareText(a.name, b.name))
    } catch (error) {
      pages.push({file: folder, path: relativePath(root, folder), fault: causeOf(error)})
      return
    }
    for (const entry of entries) {
      const file = path.join(folder, entry.name)
      if (entry.name === 'node_modules' || entry.name === '.git') continue
      if (entry.isDirectory()) enter(file)
      else if (entry.isSymbolicLink() && attempt(() => statSync(file).isDirectory())) linked.push(file)
      else if (isPageName(entry.name)) pages.push({file, path: relativePath(root, file)})
    }
  }

  enter(root)
  // Links come last, so that a page with two paths is reported under its real one.
  for (const folder of linked) enter(folder)
  return pages
}

/** The pages in a folder, or the file itself. */
export function findPages(folderOrFile: string): FoundPage[] {
  const file = path.resolve(folderOrFile)
  try {
    if (statSync(file).isDirectory()) return walk(file)
  } catch (error) {
    throw new LangspellError(`Cannot check ${displayPath(file)}: ${causeOf(error)}`)
  }
  if (!isPageName(file))
    throw new LangspellError(`Cannot check ${displayPath(file)}: it is not a folder or an .html, .htm or .xhtml file`)
  return [{file, path: displayPath(file)}]
}

/** The file that a build would write for a URL: `de/about/index.html` for `/base/de/about`. */
export function pagePathOf(pathname: string, base: string): string {
  const inSite = `${pathname}/`.startsWith(base) ? pathname.slice(base.length) : pathname
  const decoded = inSite.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString()
  )
  return path.posix.join('/', decoded, isPageName(decoded) ? '' : 'index.html').slice(1)
}
