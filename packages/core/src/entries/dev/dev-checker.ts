import {readdirSync, statSync} from 'node:fs'
import path from 'node:path'
import {startEngines} from '../../languages/dictionaries/hunspell-engine.ts'
import {entryFor} from '../../languages/lists/base-forms.ts'
import {addWords} from '../../languages/lists/edit-list.ts'
import {languageName} from '../../languages/tags/names.ts'
import {configNames} from '../../options/config-file.ts'
import type {Options} from '../../options/schema.ts'
import {loadSettings, type Settings} from '../../options/settings.ts'
import {createScanner, type Scanner} from '../../page/verdicts/scanner.ts'
import type {Finding, Report} from '../../report/report.ts'
import {count, describeUnchecked, wrongLanguageAdvice} from '../../report/wording.ts'
import {memoIn} from '../../site/cache/run-cache.ts'
import {openProject, type Project} from '../../site/project.ts'
import {SiteCheck} from '../../site/site-check.ts'
import {sourceScope} from '../../site/source-scope.ts'
import {locateSources} from '../../site/sources/locate.ts'
import type {SourceCache} from '../../site/sources/source-index.ts'
import type {Memo} from '../../site/triage/real-words.ts'
import type {PageRef} from '../../site/triage/ruling.ts'
import {digest} from '../../support/digest.ts'
import {displayPath} from '../../support/paths.ts'
import type {CheckResponse, Routes} from './protocol.ts'
import {snapshotTree} from './snapshot-tree.ts'

/** What a host tells the checker. Plain data, but for a function among the options. */
export interface DevSetup {
  options: Options
  root: string
  sourceFolders: string[]
  outputFolders: string[]
  /** Globs and tags that apply after the user's own `pageLanguages`. */
  pageLanguages?: [string, string][]
}

export interface DevPage {
  ref: PageRef
  snapshot: unknown
  contentLanguage?: string
  suggestUnknown: boolean
}

interface Loaded {
  revision: string
  project: Project
  scan: Scanner
  memo: Memo
}

function stampOf(file: string): string {
  try {
    const stats = statSync(file)
    return `${file} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`
  } catch {
    return ''
  }
}

function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder).map((name) => path.join(folder, name))
  } catch {
    return []
  }
}

function noteFor(finding: Finding): string {
  if (finding.rule === 'wrong-language') return wrongLanguageAdvice(finding)
  return finding.reason ?? (finding.rule === 'forbidden-word' ? 'forbidden on this site' : 'not in the dictionary')
}

/** Notices say how to mend a gap. Text that was skipped on purpose has none, and gets a shorter line. */
function uncheckedLines({notices, summary}: Report): string[] {
  const onPurpose = summary.unchecked.filter(({reason}) =>
    /^(?:ignored-language|other-script|turned-off)$/.test(reason)
  )
  return [
    ...notices.filter(({rule}) => rule !== 'nothing-checked').map(({message}) => message),
    ...onPurpose.map(
      (gap) => `${describeUnchecked(gap).what}, ${count(gap.words, 'word')}: ${describeUnchecked(gap).why}.`
    )
  ]
}

/** Checks live pages, and follows edits to the files that the results depend on. */
export class DevChecker {
  readonly #setup: DevSetup
  readonly #sources: SourceCache = new Map()
  /** The last settings that loaded, which name the files to follow. */
  #settings: Settings | undefined
  #loaded: Loaded | undefined

  constructor(setup: DevSetup) {
    this.#setup = setup
  }

  /** Looking at a few files on request needs no watcher, and cannot miss a file that did not exist yet. */
  async revision(): Promise<string> {
    const {root, options} = this.#setup
    const {configFile, correctionsDir, dictionaries = [], baseline} = this.#settings ?? {}
    const files = [
      ...[...configNames, options.config || 'package.json'].map((name) => path.resolve(root, name)),
      ...filesIn(path.join(root, 'node_modules')).filter((file) => path.basename(file).startsWith('dictionary-')),
      ...(correctionsDir ? filesIn(correctionsDir) : []),
      ...dictionaries.flatMap((file) => [file, file.replace(/\.dic$/i, '.aff')]),
      ...[configFile, baseline?.file].filter((file) => file !== undefined)
    ]
    return digest(...files.map(stampOf))
  }

  async check({ref, snapshot, contentLanguage, suggestUnknown}: DevPage): Promise<CheckResponse> {
    const {project, scan, memo, revision} = await this.#load()
    const {settings, rules} = project
    if (!settings.overlay || !rules.isIncluded(ref.path)) return {findings: [], unchecked: [], revision}

    const site = new SiteCheck({...project, settings: {...settings, suggestUnknown}})
    site.addPage(ref, scan({tree: snapshotTree(snapshot), hints: rules.hintsFor(ref.path, contentLanguage)}))
    const scope = sourceScope(settings, {folders: this.#setup.sourceFolders, excluded: this.#setup.outputFolders})
    const {report, rulings} = site.finish(memo, (all) => locateSources(all, scope, this.#sources))
    const findings = report.findings.map((finding, index) => {
      const {rule, word, lang, suggestions, context, attribute, source} = finding
      const {start, end = start} = rulings[index]!.rejection.place!
      return {
        rule,
        word,
        lang,
        languageName: languageName(lang),
        suggestions,
        note: noteFor(finding),
        context,
        attribute,
        source,
        start: start.offset,
        end: end.offset
      }
    })
    return {findings, unchecked: uncheckedLines(report), revision}
  }

  async add({word, lang, everywhere}: Routes['add']['request']): Promise<string> {
    const {settings} = (await this.#load()).project
    const {file} = await addWords(settings, [entryFor(word, lang)], everywhere ? undefined : lang)
    return displayPath(file)
  }

  async #load(): Promise<Loaded> {
    let revision = await this.revision()
    if (this.#loaded?.revision === revision) return this.#loaded
    const {options, root, pageLanguages = []} = this.#setup
    const loaded = await loadSettings(options, root)
    const settings = {...loaded, pageLanguages: [...loaded.pageLanguages, ...pageLanguages]}
    await startEngines()
    // New settings may name other files. If any file changes from here on, the next request loads again.
    const isSameFiles = JSON.stringify(this.#settings) === JSON.stringify(settings)
    this.#settings = settings
    if (!isSameFiles) revision = await this.revision()
    const project = openProject(settings)
    this.#loaded = {revision, project, scan: createScanner(settings.page, project.spellers), memo: memoIn(new Map())}
    return this.#loaded
  }
}
