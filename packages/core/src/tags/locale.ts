import {canonicalize} from './canonical.ts'

/** Text that a program has garbled to test a layout, and MediaWiki's notes for translators. */
const pseudoLocale = /^(?:qps[-_]ploc\w?|(?:[a-z]{2}[-_](?:x[-_])?)?pseudo(?:[-_]?locale|[-_][a-z]{2})?|qq[qx])$/i
const scripts: Record<string, string> = {latin: 'Latn', cyrillic: 'Cyrl', devanagari: 'Deva', arabic: 'Arab'}

/**
 * A locale's name in the form of a tag, be it POSIX's `sr_RS.UTF-8@latin`, WordPress's `de_DE_formal`, Android's
 * `pt-rBR`, Apple's `de.lproj` or a script's `ptBR`. The result need not be valid.
 */
export function asTag(locale: string): string {
  if (pseudoLocale.test(locale)) return 'zxx'
  const [name = '', modifier = ''] = locale.split('@')
  const [language = '', ...subtags] = name
    .replace(
      /\.(?:utf-?8|iso-?8859-?\d+|(?:cp|windows-?)\d+|euc-?\w+|koi8-?\w|gbk|big5|lproj)$|[-_](?:in)?formal$/i,
      ''
    )
    .replace(/^([a-z]{2})(?:-r)?(?=[A-Z]{2}$)/, '$1-')
    .split(/[-_]/)
  return [language, scripts[modifier] ?? [], subtags, modifier === 'valencia' ? modifier : []].flat().join('-')
}

/** The canonical tag of a locale's name, if it has the shape of one that a project would use. */
export function tagOfLocale(locale: string): string | undefined {
  const tag = asTag(locale)
  return /^[a-z]{2,3}(?:-(?:[a-z]{2}|[a-z\d]{3,8})){0,3}(?:-x-\w+)?$/i.test(tag) ? canonicalize(tag) : undefined
}
