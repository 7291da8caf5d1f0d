import type {AstroConfig} from 'astro'

/** Astro's locales as globs and tags. A locale is a tag, or a folder name with the tags it stands for. */
export function localeGlobs({i18n}: AstroConfig): [glob: string, tag: string][] {
  if (!i18n) return []
  const locales = i18n.locales.map((locale) => (typeof locale === 'string' ? {path: locale, codes: [locale]} : locale))
  const usual = locales.find(({path}) => path === i18n.defaultLocale)?.codes[0] ?? i18n.defaultLocale
  const byFolder = locales.flatMap(({path, codes}) =>
    // Astro's own links have a locale in lower case, with hyphens.
    [path, path.toLowerCase().replaceAll('_', '-')].map((folder): [string, string] => [
      `${folder}{/**,.html}`,
      codes[0]!
    ])
  )
  return [...byFolder, ['**', usual]]
}
