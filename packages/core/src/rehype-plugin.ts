import type {Root} from 'hast'
import {type Plugin, unified} from 'unified'
import type {VFile} from 'vfile'
import {createDocument} from './documents/document.ts'
import {assertUsable} from './languages/dictionaries/find-dictionaries.ts'
import type {Options} from './options/schema.ts'
import {loadSettings} from './options/settings.ts'
import {rehypeLanguage} from './rehype/language.ts'
import {rehypeObserve} from './rehype/observe.ts'
import {sitePathOf} from './rehype/tools.ts'
import {check} from './run/check.ts'
import {openGrammar, openProject, type Project} from './run/project.ts'
import {addNotices} from './site/messages.ts'
import {lazyByKey} from './support/lazy.ts'

/** The options that the plugin cannot honour, by the reason. A config file may have them for the rest of the project. */
const unhonoured: [why: string, names: (keyof Options)[]][] = [
  [
    'It checks one file at a time, so use `checkSite`, an adapter or the command for that.',
    ['since', 'source', 'translations', 'components', 'crawl', 'cache', 'workers', 'overlay', 'allowedOrigins']
  ],
  [
    'It only adds messages, which a reporter such as vfile-reporter can print.',
    ['reporters', 'showAll', 'showUnknown']
  ],
  ['It must not change your tree, so put them before it in your own pipeline.', ['rehypePlugins']]
]

async function openFor(options: Options, folder: string): Promise<Project> {
  const settings = await loadSettings(options, folder)
  // What earlier plugins said is on the file already.
  const rules = Object.fromEntries(Object.entries(settings.page.rules).filter(([name]) => !name.startsWith('plugin/')))
  const project = await openProject({
    ...settings,
    page: {...settings.page, rules: {...rules, plugin: 'off'}},
    cache: undefined
  })
  assertUsable(project.dictionaries)
  return {...project, grammar: openGrammar(settings)}
}

function attach(options?: Options | null): (tree: Root, file: VFile) => Promise<void> {
  const open = lazyByKey((folder: string) => openFor(options ?? {}, folder))

  return async (tree, file) => {
    const project = await open(file.cwd)
    const sitePath = sitePathOf(file)
    if (sitePath && !project.filter.isIncluded(sitePath)) return
    await unified().data('langspell', project).use(rehypeLanguage).use(rehypeObserve).run(tree, file)

    const document = createDocument({kind: 'page', path: sitePath || 'the document', sitePath, tree})
    const scans = {scanned: [{document, scan: file.data.spelling!, key: ''}], notices: [], unread: {}}
    const {report} = await check(scans, project, {fileOf: () => file})
    addNotices(report, () => file, project.settings.failOn)
    for (const [why, names] of unhonoured)
      for (const name of names.filter((each) => options?.[each] && !(each === 'cache' && project.grammar)))
        file.info(`The rehype plugin ignores the option \`${name}\`. ${why}`, 'langspell:ignored-option')
  }
}

/**
 * The rehype plugin. Sets `data.language` on elements and text, and adds a message for each finding. Text that went
 * unchecked gets an informational message. The file at hand is the whole site as far as triage knows.
 */
const langspell: typeof attach & Plugin<[(Options | null | undefined)?], Root> = attach

export default langspell
