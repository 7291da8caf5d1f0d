import type {Root} from 'hast'
import {VFile} from 'vfile'

export type SourceKind = 'translations' | 'components' | 'markdown'

/** What is known of a document before it is read. */
export interface DocumentFacts {
  /** A built page, or a source file that is checked as it stands. */
  kind: 'page' | SourceKind
  /** Its path within the site, which globs match. */
  sitePath: string
  /** The file that the host made it from, as an absolute path. */
  source?: string
  /** It was not asked for, and is read only for what it says about the site's words. */
  isBackground?: boolean
  /** Why it cannot be read, if that is known already. */
  fault?: string
  /** Of a translation file: the language in its path, and what its path shares with the other languages' files. */
  pathLanguage?: string
  family?: string
  /** What stands in for `defaultLanguage`: the language of an app's pages, or that in a Markdown file's name. */
  siteLanguage?: string
  /** The language that a Markdown file's folder is named for, which counts unless its words show another. */
  folderLanguage?: string
  /** A page that comes as a tree is not parsed again. */
  tree?: Root
}

/** Something to check. `path` is its name in reports, and the file to read unless it has a `value` or a `tree`. */
export type Document = VFile & DocumentFacts

declare module 'vfile' {
  interface DataMap {
    /** The `Content-Language` header that the page is served with. */
    contentLanguage: string
  }
}

export function createDocument(
  facts: DocumentFacts & {path: string; value?: string | Uint8Array; data?: VFile['data']}
): Document {
  return new VFile({...facts}) as Document
}

/** A copy of a document that holds its text. The original stays small, and is kept until the report is made. */
export function withText(document: Document, text: string): Document {
  return new VFile({...document, value: text, data: {...document.data}, messages: []}) as Document
}
