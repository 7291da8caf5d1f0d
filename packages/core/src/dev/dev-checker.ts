import {randomUUID} from 'node:crypto'
import {readdirSync, statSync} from 'node:fs'
import path from 'node:path'
import {createDocument} from '../documents/document.ts'
import {withoutAsking} from '../grammar/service.ts'
import {configNames} from '../options/config-file.ts'
import type {Options} from '../options/schema.ts'
import {loadSettings, type Settings} from '../options/settings.ts'
import {openLastRun} from '../run/cache/run-cache.ts'
import {check} from '../run/check.ts'
import {shellIn} from '../run/listing/app-entry.ts'
import {findSourceFiles} from '../run/listing/find-source-files.ts'
import {openGrammar, openProject, type Project} from '../run/project.ts'
import {scanAll} from '../run/scan-all.ts'
import type {RestOfSite} from '../site/collect.ts'
import {searchIn} from '../site/locate/locate.ts'
import {type SourceScope, sourceScope} from '../site/locate/scope.ts'
import {SourceFiles} from '../site/locate/source-files.ts'
import {digest} from '../support/digest.ts'
import {attempt} from '../support/errors.ts'
import {withLocalImports} from '../support/local-imports.ts'
import {FamiliarWords} from './familiar-words.ts'
import {type FixSetup, LiveFixes} from './live-fixes.ts'
import {noticeLines, toOverlayFinding} from './overlay-findings.ts'
import type {CheckResponse, EditOutcome, Routes, ServerStatus} from './protocol.ts'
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
  sitePath: string
  /** The file that the host made it from. */
  source?: string
  snapshot: unknown
  contentLanguage?: string
  suggestUnknown: boolean
  waitsForGrammar?: boolean
}

interface Loaded {
  revision: string
  project: Project
  restOfSite: RestOfSite
  frequent: Set<string>
}

const checksPerLoad = 200

function filesIn(folder: string): string[] {
  return attempt(() => readdirSync(folder))?.map((name) => path.join(folder, name)) ?? []
}

function stampOf(file: string): string {
  const stats = attempt(() => statSync(file))
  return stats ? `${file} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : ''
}

/** Checks live pages, and follows edits to the files that the results depend on. */
export class DevChecker {
  readonly #setup: DevSetup
  /** A host that reloads its own config makes a new checker, whose options may differ though no file of ours does. */
  readonly #id = randomUUID()
  readonly #familiar = new FamiliarWords()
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

  async status(): Promise<ServerStatus> {
    return {revision: this.#revision(), undo: this.#fixes.history.offer()}
  }

  /** Looking at a few files on request needs no watcher, and cannot miss a file that did not exist yet. */
  #revision(): string {
    const {root, options} = this.#setup
    const {configFile, correctionsDir, workspaceLists, dictionaries = [], baseline} = this.#settings ?? {}
    const configs = [...configNames, options.config || 'package.json', configFile ?? 'package.json']
    const files = [
      ...configs.flatMap((name) => [...withLocalImports(path.resolve(root, name))]),
      ...filesIn(path.join(root, 'node_modules')).filter((file) => path.basename(file).startsWith('dictionary-')),
      ...[correctionsDir, workspaceLists].flatMap((folder) => (folder ? filesIn(folder) : [])),
      ...dictionaries.flatMap((file) => [file, file.replace(/\.dic$/i, '.aff')]),
      ...[baseline?.file, this.#lastBuildFile].filter((file) => file !== undefined)
    ]
    return digest(this.#id, ...files.map(stampOf))
  }

  async check(page: DevPage): Promise<CheckResponse> {
    const {sitePath, source, snapshot, contentLanguage, suggestUnknown, waitsForGrammar} = page
    // Verdicts and searches are remembered for each new word, and a server may run for weeks.
    if (++this.#checks % checksPerLoad === 0) this.#loaded = undefined
    const {project, revision, restOfSite, frequent} = await this.#load()
    const {settings, filter} = project
    if (!settings.overlay || !filter.isIncluded(sitePath)) return {findings: [], unchecked: [], remarks: [], revision}

    const [tree, data] = [snapshotTree(snapshot), {contentLanguage}]
    const document = createDocument({kind: 'page', path: 'this page', sitePath, source, tree, value: '', data})
    const sources = searchIn(this.#scope(), settings.home, this.#sources)
    const atOnce = project.grammar && !waitsForGrammar ? withoutAsking(project.grammar) : undefined
    const asAsked = {...project, settings: {...settings, suggestUnknown}, grammar: atOnce ?? project.grammar}
    const {report, problems} = await check(await scanAll([document], project), asAsked, {
      sources,
      restOfSite: async () => restOfSite
    })
    const familiar = this.#familiar.among(sitePath, problems, frequent)
    // Finding that out parses sources, and only an open panel shows suggestions.
    const refusals = suggestUnknown
      ? await this.#fixes.refusalsOf(
          problems.filter((each) => !familiar.has(each)),
          await this.#fixSetup()
        )
      : undefined
    const findings = problems.map((problem, index) =>
      toOverlayFinding(report.findings[index]!, problem, {
        id: this.#fixes.report(problem),
        refusal: refusals?.get(problem) ?? (problem.source ? undefined : 'its source is not known for certain'),
        isFamiliar: familiar.has(problem)
      })
    )
    return {findings, ...noticeLines(report), isGrammarPending: atOnce?.hasOpenQuestions, revision}
  }

  async add(request: Routes['add']['request']): Promise<Routes['add']['response']> {
    return this.#fixes.add(request, (await this.#load()).project.settings)
  }

  async replace(request: Routes['replace']['request']): Promise<EditOutcome> {
    return this.#fixes.replace(request, await this.#fixSetup())
  }

  undo(request: Routes['undo']['request']): Promise<EditOutcome> {
    return this.#fixes.history.undo(request.undoId)
  }

  async #fixSetup(): Promise<FixSetup> {
    const {project, restOfSite} = await this.#load()
    const languages = restOfSite.vocabulary?.right.map(({lang}) => lang) ?? project.spellers.languages()
    return {project, scope: this.#scope(), languages}
  }

  #scope(): SourceScope {
    return sourceScope(this.#settings!, {folders: this.#setup.sourceFolders, excluded: this.#setup.outputFolders})
  }

  async #load(): Promise<Loaded> {
    const revision = this.#revision()
    if (this.#loaded?.revision === revision) return this.#loaded
    const {options, root, pageLanguages = []} = this.#setup
    const loaded = await loadSettings(options, root)
    const settings = {...loaded, pageLanguages: [...loaded.pageLanguages, ...pageLanguages]}
    this.#settings = settings
    const lastRun = openLastRun(settings)
    this.#lastBuildFile = lastRun?.file
    // The settings name other files to follow, or a file was saved while they loaded.
    if (this.#revision() !== revision) return this.#load()
    const app = shellIn(root) && {root}
    // A live page is not a file, so it is neither cached nor sent to a worker. Answers on grammar go by the paragraph.
    const page = {...settings.page, findsKeys: settings.page.findsKeys || app !== undefined}
    const project = {
      ...(await openProject({...settings, page, cache: undefined, workers: 0})),
      grammar: openGrammar(settings)
    }
    const translations = () => findSourceFiles({...settings, components: []}, this.#setup.outputFolders, app).documents
    const lastBuild = lastRun?.read()
    const restOfSite: RestOfSite = {
      ...lastBuild,
      keysAmong: (words) => keysAmong(words, words.length > 0 ? translations() : [], settings)
    }
    this.#loaded = {revision, project, restOfSite, frequent: new Set(lastBuild?.frequent)}
    return this.#loaded
  }
}
