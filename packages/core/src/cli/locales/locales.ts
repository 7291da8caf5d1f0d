/** One language of a site. */
export interface Locale {
  tag: string
  /** The name of its folder among the built pages, and as a rule among the sources. */
  folder: string
  /** Globs for its sources that are in no such folder. */
  sources?: string[]
}

export interface Locales {
  /** Where they were found, for a user to read. */
  origin: string
  defaultLanguage?: string
  locales: Locale[]
}

/** The value for `pageLanguages`. One glob serves a language's pages and its sources. */
export function globsOf({locales}: Locales): [glob: string, tag: string][] {
  return locales.map(({tag, folder, sources = []}) => {
    const globs = [...new Set([`**/${folder}`, `**/${folder.toLowerCase().replaceAll('_', '-')}`, ...sources])]
    return [globs.length > 1 ? `{${globs}}` : globs[0]!, tag]
  })
}
