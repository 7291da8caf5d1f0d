import {compareText, groupBy} from '../support/collections.ts'
import type {Summary, UncheckedSummary} from '../types/report.ts'
import type {Scan, Scanned, UncheckedText} from '../types/scan.ts'

/** One cause of unchecked text, over the whole site. */
export interface Gap extends UncheckedSummary, Pick<UncheckedText, 'fault'> {
  /** The document that has the largest share of its words in it. */
  file: string
  vocabulary: Set<string>
}

/** How much of a site was checked. Lists have the largest first. */
export interface Coverage extends Pick<Summary, 'pages' | 'redirects' | 'files'> {
  languages: {lang: string; pages: number; words: number}[]
  gaps: Gap[]
  /** The pages whose text is made by scripts, and the language of the one nearest to the site's top. */
  shells: string[]
  shellLanguage?: string
  /** The first line of each page with bytes that are not valid. */
  garbled: {file: string; line: number}[]
  /** The Markdown files whose language was told from their words. */
  guessed: {file: string; lang: string}[]
  /** The documents that were read only in part. */
  unread: ({file: string} & NonNullable<Scan['unread']>)[]
}

function wordsIn(counts: {words: number}[]): number {
  return counts.reduce((sum, {words}) => sum + words, 0)
}

function gapsIn(scanned: Scanned[]): Gap[] {
  const all = scanned.flatMap(({document, scan: {checked, unchecked}}) =>
    // Beyond most of a page, a larger share makes no better example.
    unchecked.map((each) => ({
      ...each,
      file: document.path,
      share: Math.min(0.8, each.words / wordsIn([...checked, ...unchecked]))
    }))
  )
  return [...groupBy(all, ({reason, lang}) => `${reason} ${lang}`)]
    .sort(([a, ofA], [b, ofB]) => wordsIn(ofB) - wordsIn(ofA) || compareText(a, b))
    .map(([, group]) => {
      const [{reason, lang, fault, file}] = group.sort((a, b) => b.share - a.share || compareText(a.file, b.file))
      const vocabulary = new Set(group.flatMap(({distinctWords = []}) => distinctWords))
      return {reason, lang, fault, file, vocabulary, pages: group.length, words: wordsIn(group)}
    })
}

/** Adds up the documents that were asked for. The result does not depend on their order. */
export function coverageOf(all: Scanned[]): Coverage {
  const scanned = all
    .filter(({document}) => !document.isBackground)
    .sort((a, b) => compareText(a.document.path, b.document.path))
  const byKind = groupBy(scanned, ({document}) => document.kind)
  const pages = byKind.get('page')?.length ?? 0
  const files = [...byKind].filter(([kind]) => kind !== 'page').map(([kind, own]) => [kind, own.length])
  const checked = scanned.flatMap(({scan}) => scan.checked)
  const allShells = scanned.filter(({scan}) => scan.shell)
  // Some themes make their error page a shell, which does not make a site an app.
  const shells = allShells.filter(
    ({document}) => pages === allShells.length || !/(?:^|\/)404\.html$/.test(document.path)
  )
  const [topShell] = shells
    .filter(({scan}) => scan.shell!.lang)
    .sort((a, b) => a.document.path.length - b.document.path.length)
  return {
    pages,
    redirects: scanned.filter(({scan}) => scan.isRedirect).length,
    files: files.length > 0 ? Object.fromEntries(files) : undefined,
    languages: [...groupBy(checked, ({lang}) => lang)]
      .map(([lang, group]) => ({lang, pages: group.length, words: wordsIn(group)}))
      .sort((a, b) => b.words - a.words || compareText(a.lang, b.lang)),
    gaps: gapsIn(scanned),
    shells: shells.map(({document}) => document.path),
    shellLanguage: topShell?.scan.shell?.lang,
    guessed: scanned.flatMap(({document, scan}) =>
      scan.guessedLanguage ? {file: document.path, lang: scan.guessedLanguage} : []
    ),
    unread: scanned.flatMap(({document, scan}) => (scan.unread ? {file: document.path, ...scan.unread} : [])),
    garbled: scanned.flatMap(({document, scan}) =>
      scan.garbledLine ? {file: document.path, line: scan.garbledLine} : []
    )
  }
}
