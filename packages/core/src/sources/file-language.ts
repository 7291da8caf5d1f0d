import {canonicalize} from '../tags/canonical.ts'

/** Nearly any three letters are some language's code, `app` and `nav` among them, so only these count. */
const shape =
  /^(?:[a-z]{2}|ast|bal|ceb|ckb|dsb|fil|fur|gsw|haw|hsb|kab|kmr|lmo|nds|oci|sat|sco|szl|tok|yue)(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3}|valencia)){0,2}$/i

/** The tag that a name stands for, if it looks like one that a project would use. */
export function languageNamed(name: string, aliases: Record<string, string>): string | undefined {
  const alias = Object.keys(aliases).find((each) => each.toLowerCase() === name.toLowerCase())
  return alias ? aliases[alias] : shape.test(name) ? canonicalize(name.replaceAll('_', '-')) : undefined
}

/** A file's language, and its path with that left out, which its translations into other languages share. */
export interface FileLanguage {
  lang: string
  family: string
}

function byName(path: string, aliases: Record<string, string>): FileLanguage | undefined {
  const [, folder = '', stem = ''] = /^(.*\/)?([^/]*)\.\w+$/.exec(path) ?? []
  for (const {index} of stem.matchAll(/^|(?<=[._-])/g)) {
    const lang = languageNamed(stem.slice(index), aliases)
    if (lang) return {lang, family: folder + stem.slice(0, index).replace(/[._-]$/, '')}
  }
  const lang = languageNamed(stem.split('.', 1)[0]!, aliases)
  return lang ? {lang, family: folder + stem.slice(stem.indexOf('.'))} : undefined
}

function byFolder(path: string, aliases: Record<string, string>): FileLanguage | undefined {
  const segments = path.split('/')
  const at = segments.slice(0, -1).findLastIndex((segment) => languageNamed(segment, aliases))
  return at === -1
    ? undefined
    : {lang: languageNamed(segments[at]!, aliases)!, family: segments.with(at, '*').join('/')}
}

/** The language of each of some files by its path. In `hr/de.json`, it is the part that varies more among them all. */
export function languagesByPath(paths: string[], aliases: Record<string, string>): (FileLanguage | undefined)[] {
  const [named, foldered] = [paths.map((path) => byName(path, aliases)), paths.map((path) => byFolder(path, aliases))]
  const variety = (found: (FileLanguage | undefined)[]): number =>
    new Set(found.flatMap((each) => each?.lang ?? [])).size
  const [first, second] = variety(named) > variety(foldered) ? [named, foldered] : [foldered, named]
  return paths.map((_, index) => first[index] ?? second[index])
}
