import {readdirSync, statSync} from 'node:fs'
import path from 'node:path'
import type {Root} from 'hast'
import {addWords} from '../fix/edit-list.ts'
import {entryFor} from '../languages/lists/base-forms.ts'
import {configNames} from '../options/config-file.ts'
import type {Options} from '../options/schema.ts'
import {loadSettings, type Settings} from '../options/settings.ts'
import {count, describeUnchecked, wrongLanguageAdvice} from '../report/wording.ts'
import {createScanner, type Scanner} from '../rules/observe.ts'
import {openAnswers} from '../run/cache/answers.ts'
import {openLastRun} from '../run/cache/run-cache.ts'
import {shellIn} from '../run/listing/app-entry.ts'
import {type App, findDocuments} from '../run/listing/find-source-files.ts'
import {openProject, type Project} from '../run/project.ts'
import {listSources} from '../site/locate/list-sources.ts'
import {locateSources} from '../site/locate/locate.ts'
import {type SourceScope, sourceScope} from '../site/locate/scope.ts'
import {SourceFiles} from '../site/locate/source-files.ts'
import {SiteCheck} from '../site/site-check.ts'
import {digest} from '../support/digest.ts'
import {editDistance} from '../support/edit-distance.ts'
import {displayPath} from '../support/paths.ts'
import {languageName} from '../tags/names.ts'
import type {Memo} from '../triage/real-words.ts'
import type {WordDecisions} from '../triage/triage.ts'
import type {PageRef} from '../types/problem.ts'
import type {Finding, Report} from '../types/report.ts'
import type {PageScan, Vocabulary} from '../types/scan.ts'
import {LiveFixes} from './live-fixes.ts'
import type {CheckResponse, EditOutcome, Routes} from './protocol.ts'
import {snapshotTree} from './snapshot-tree.ts'
import {keysAmong} from './translation-keys.ts'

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
  app?: App
  lastBuild?: {decisions: WordDecisions; vocabulary: Vocabulary}
}

const checksPerLoad = 200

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
  if (finding.package) return `from the package ${finding.package}`
  return finding.reason ?? (finding.rule === 'forbidden-word' ? 'forbidden on this site' : 'not in the dictionary')
}

function isOneSlipFrom(word: string, suggestion = ''): boolean {
  return editDistance(word.toLowerCase(), suggestion.toLowerCase(), 1) <= 1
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
  readonly #fixes = new LiveFixes()
  /** Changes with each build. */
  #lastBuildFile: string | undefined
  readonly #sources = new SourceFiles()
  /** The last settings that loaded, which name the files to follow. */
  #settings: Settings | undefined
  #loaded: Loaded | undefined
  #checks = 0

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
      ...[configFile, baseline?.file, this.#lastBuildFile].filter((file) => file !== undefined)
    ]
    return digest(...files.map(stampOf))
  }

  async check({ref, snapshot, contentLanguage, suggestUnknown}: DevPage): Promise<CheckResponse> {
    // Verdicts and searches are remembered for each new word, and a server may run for weeks.
    if (++this.#checks % checksPerLoad === 0) this.#loaded = undefined
    const {project, scan, memo, revision, lastBuild, app} = await this.#load()
    const {settings, rules} = project
    if (!settings.overlay || !rules.isIncluded(ref.path)) return {findings: [], unchecked: [], revision}

    const site = new SiteCheck({...project, settings: {...settings, suggestUnknown}})
    const [tree, {rehypePlugins}] = [snapshotTree(snapshot), settings.page]
    const scanTree = (each: Root): PageScan => scan({tree: each, hints: rules.hintsFor(ref.path, contentLanguage)})
    site.addPage(
      ref,
      rehypePlugins
        ? await (await import('../rehype/processor.ts')).throughPipeline(
            {name: ref.path, tree},
            rehypePlugins,
            scanTree
          )
        : scanTree(tree)
    )
    site.lookUpKeys((words) => {
      const translations = findDocuments({...settings, components: []}, this.#setup.outputFolders, app)
      return keysAmong(words, translations, settings)
    })
    if (lastBuild) site.addVocabulary(lastBuild.vocabulary)
    const decisions = site.decide(memo)
    for (const [key, own] of decisions) {
      // The build saw the whole site. It finds no suggestions for unknown words, though.
      const built = lastBuild?.decisions.get(key)
      if (built)
        decisions.set(
          key,
          built.suggestions.length > 0 || !suggestUnknown ? built : {...built, suggestions: own.suggestions}
        )
    }
    const scope = this.#scopeOf(settings)
    const {report, rulings, origins} = site.finish(decisions, {
      locate: (all) => locateSources(all, this.#sources.read(listSources(scope)), settings.home, openAnswers().memo)
    })
    const findings = report.findings.map((finding, index) => {
      const {rule, word, lang, suggestions, context, attribute, source} = finding
      const {start, end = start} = rulings[index]!.rejection.place ?? {start: {offset: 0}, end: undefined}
      return {
        id: this.#fixes.report(rulings[index]!, origins.places.get(rulings[index]!)),
        rule,
        word,
        lang,
        languageName: languageName(lang),
        // The nearest word to a term or a name is no correction of it.
        suggestions: rule === 'unknown-word' && !isOneSlipFrom(word, suggestions[0]) ? [] : suggestions,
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
    const {file} = await addWords(settings, [entryFor(word, lang)], everywhere ? undefined : lang, {
      followsLinksOut: false
    })
    return displayPath(file)
  }

  async replace(request: Routes['replace']['request']): Promise<EditOutcome> {
    const {project, lastBuild} = await this.#load()
    const languages = lastBuild?.vocabulary.right.map(({lang}) => lang) ?? project.spellers.languages()
    return this.#fixes.replace(request, project, this.#scopeOf(project.settings), languages)
  }

  undo(request: Routes['undo']['request']): Promise<EditOutcome> {
    return this.#fixes.undo(request)
  }

  #scopeOf(settings: Settings): SourceScope {
    return sourceScope(settings, {folders: this.#setup.sourceFolders, excluded: this.#setup.outputFolders})
  }

  async #load(): Promise<Loaded> {
    let revision = await this.revision()
    if (this.#loaded?.revision === revision) return this.#loaded
    const {options, root, pageLanguages = []} = this.#setup
    const loaded = await loadSettings(options, root)
    const settings = {...loaded, pageLanguages: [...loaded.pageLanguages, ...pageLanguages]}
    // New settings may name other files. If any file changes from here on, the next request loads again.
    const isSameFiles = JSON.stringify(this.#settings) === JSON.stringify(settings)
    this.#settings = settings
    const lastRun = openLastRun(settings)
    this.#lastBuildFile = lastRun?.stampFile()
    if (!isSameFiles) revision = await this.revision()
    const project = openProject(settings)
    await project.spellers.start()
    const app = shellIn(root) && {root}
    const [decisions, vocabulary] = [lastRun?.decisions(), lastRun?.vocabulary()]
    this.#loaded = {
      lastBuild: decisions && vocabulary && {decisions, vocabulary},
      revision,
      project,
      app,
      scan: createScanner(
        {...settings.page, findsKeys: settings.page.findsKeys || app !== undefined},
        project.spellers
      ),
      memo: openAnswers().memo
    }
    return this.#loaded
  }
}
