import type {AstroConfig} from 'astro'

type I18n = NonNullable<AstroConfig['i18n']>

/** A locale is a tag, or a folder name with the tags it stands for. */
function localesOf({locales}: I18n): {name: string; folders: string[]; tag: string}[] {
  return locales.map((locale) => {
    const {path, codes} = typeof locale === 'string' ? {path: locale, codes: [locale]} : locale
    // Astro's own links have a locale in lower case, with hyphens.
    return {name: path, folders: [path, path.toLowerCase().replaceAll('_', '-')], tag: codes[0]!}
  })
}

function tagOf(name: string, i18n: I18n): string {
  return localesOf(i18n).find((locale) => locale.name === name)?.tag ?? name
}

/** Astro's locales as globs and tags. */
export function localeGlobs({i18n}: AstroConfig): [glob: string, tag: string][] {
  if (!i18n) return []
  const byFolder = localesOf(i18n).flatMap(({folders, tag}) =>
    folders.map((folder): [string, string] => [`${folder}{/**,.html}`, tag])
  )
  return [...byFolder, ['**', tagOf(i18n.defaultLocale, i18n)]]
}

/** The language of the locale that a page's own locale falls back to. */
export function fallbackLanguage(page: string, {i18n}: AstroConfig): string | undefined {
  const folder = page.split('/', 1)[0]!.replace(/\.html$/, '')
  const locale = i18n && localesOf(i18n).find(({folders}) => folders.includes(folder))
  const fallback = locale && (i18n.fallback as Record<string, string> | undefined)?.[locale.name]
  return fallback && tagOf(fallback, i18n)
}
