/** One language of a site. */
export interface Locale {
  tag: string
  /** The name of its folder among the built pages, and as a rule among the sources. */
  folder: string
  /** What else its sources are called, such as `german` for their folder, or `*.de.md`. */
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
    const names = [...new Set([folder, folder.toLowerCase().replaceAll('_', '-'), ...sources])]
    return [`**/${names.length > 1 ? `{${names}}` : folder}`, tag]
  })
}
