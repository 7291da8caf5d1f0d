import {groupBy} from '../support/collections.ts'
import {tagOfLocale} from '../tags/locale.ts'
import {primaryLanguage} from '../tags/match.ts'

/** Nearly any three letters are some language's code. In a project, these never are. */
const usualName =
  /^(?:all|api|app|bin|cli|cms|css|dev|doc|faq|gui|ios|lib|log|map|nav|new|old|pdf|pkg|seo|sms|src|tmp|tos|web|www)(?![a-z])/i
/** Codes that are English words too, alone or as in `to-do`, and three letters but for the best known. */
const doubtfulName =
  /^(?:am|an|as|be|he|hi|hr|id|in|io|is|it|my|no|or|os|so|to|ts|(?!ast|ceb|ckb|deu|eng|fil|fra|gsw|ita|kab|nds|spa|yue|zxx)[a-z]{3})(?:[-_][a-z]{2})?$/
/** After a dot in a document's name, these are more often a file's extension or a domain, as in `socket.io.md`. */
const notOfDocuments = /^(?:as|co|gd|in|io|ml|ps|rm|sc|sh|so|to|ts|[a-z]{3})$/

/** The language that a project is taken to be written in when nothing says otherwise, as gettext does. */
export const usualSourceLanguage = 'en'

/** The tag that a name stands for, if it looks like one that a project would use. */
export function languageNamed(name: string, aliases: Record<string, string>): string | undefined {
  const alias = Object.keys(aliases).find((each) => each.toLowerCase() === name.toLowerCase())
  return alias ? aliases[alias] : usualName.test(name) ? undefined : tagOfLocale(name)
}

/** Whether a language's name could not be meant as an ordinary word. */
export function isUnmistakable(name: string): boolean {
  return !doubtfulName.test(name)
}

/** The language of a document such as `about.fr.md` or `README_zh-CN.md`. */
export function languageOfDocument(path: string, aliases: Record<string, string>): string | undefined {
  const [, name] = /(?:[^/]\.|(?:^|\/)[A-Z]{4,}[-_])([^./]+)\.\w+$/.exec(path) ?? []
  return name && !notOfDocuments.test(name) ? languageNamed(name, aliases) : undefined
}

/** The language of a document such as `docs/es/intro.md`, by the nearest folder that is named for one. */
export function languageOfFolder(path: string, aliases: Record<string, string>): string | undefined {
  const folders = path.split('/').slice(0, -1)
  return folders
    .map((name) => (/^[a-z]{2}(?:[-_]|$)/.test(name) ? languageNamed(name, aliases) : undefined))
    .findLast(Boolean)
}

/** A file's language, and its path with that left out, which its translations into other languages share. */
export interface FileLanguage {
  lang: string
  family: string
}

/** A part of a path that names a language. */
interface Candidate extends FileLanguage {
  isFolder: boolean
  isSure: boolean
  /** It is good enough if the path has nothing better. */
  isLastResort: boolean
}

function inName(path: string, aliases: Record<string, string>): Candidate[] {
  const [, folder = '', stem = ''] = /^(.*\/)?([^/]*)\.\w+$/.exec(path) ?? []
  const [first = ''] = stem.split('.', 1)
  const parts = [...stem.matchAll(/^|(?<=[._-])/g)].map(({index}) => [stem.slice(index), stem.slice(0, index)])
  return [...parts, [first, `${stem.slice(first.length)}.`]].flatMap(([name = '', rest = '']) => {
    const lang = languageNamed(name, aliases)
    // Java's bundles are named as `messages_it.properties` is.
    const isLastResort =
      (rest === '' && /^(?:[a-z]+$|it|no|id|is|hr|hi)/.test(name)) ||
      (name.length === 2 && (rest.endsWith('.') || path.endsWith('.properties')))
    const family = folder + rest.replace(/[._-]$/, '')
    return lang ? {lang, family, isFolder: false, isSure: isUnmistakable(name), isLastResort} : []
  })
}

/** The nearest folder comes first. */
function inFolders(path: string, aliases: Record<string, string>): Candidate[] {
  const segments = path.split('/')
  return segments
    .slice(0, -1)
    .flatMap((name, at): Candidate | [] => {
      const [lang, family] = [languageNamed(name, aliases), segments.with(at, '*').join('/')]
      const isLastResort = name.length === 2 || at === segments.length - 2
      return lang ? {lang, family, isFolder: true, isSure: isUnmistakable(name), isLastResort} : []
    })
    .reverse()
}

/**
 * The language of each of some files by its path. A doubtful name, such as `bar.json` or the end of `sign-in.json`,
 * counts when another file has a sure one in the same place.
 */
export function languagesByPath(paths: string[], aliases: Record<string, string>): (FileLanguage | undefined)[] {
  const all = paths.map((path) => [...inFolders(path, aliases), ...inName(path, aliases)])
  const families = groupBy(all.flat(), ({family}) => family)
  const languagesBeside = ({family}: Candidate): Set<string> =>
    new Set(families.get(family)!.map(({lang}) => primaryLanguage(lang)))
  return all.map((candidates) => {
    const backed = candidates.filter(({family}) => families.get(family)!.some(({isSure}) => isSure))
    const [name, folder] = [backed.find(({isFolder}) => !isFolder), backed.find(({isFolder}) => isFolder)]
    // The folder's language wins, unless the names vary as languages do, as in `pa/de.json` beside `pa/en.json`.
    const names = name && folder && languagesBeside(name)
    const namesVary = names?.has(usualSourceLanguage) && names.size > languagesBeside(folder!).size
    const found = (namesVary ? name : folder) ?? name ?? candidates.find(({isLastResort}) => isLastResort)
    return found && {lang: found.lang, family: found.family}
  })
}
