import path from 'node:path'
import type {Root} from 'hast'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {UnreadableDocument} from './documents/limits.ts'
import {assertUsable} from './languages/dictionaries/find-dictionaries.ts'
import type {Options} from './options/schema.ts'
import {loadSettings} from './options/settings.ts'
import {failsAt} from './report/outcome.ts'
import {messageOf} from './report/wording.ts'
import {createScanner} from './rules/observe.ts'
import {openAnswers} from './run/cache/answers.ts'
import {openProject} from './run/project.ts'
import {SiteCheck} from './site/site-check.ts'
import {lazyByKey} from './support/lazy.ts'
import {relativePath} from './support/paths.ts'

declare module 'vfile' {
  interface DataMap {
    /** The `Content-Language` header that the page is served with. */
    contentLanguage: string
  }
}

function attach(options?: Options | null): (tree: Root, file: VFile) => Promise<void> {
  const open = lazyByKey(async (folder: string) => {
    const project = openProject(await loadSettings(options ?? {}, folder))
    assertUsable(project.dictionaries)
    await project.spellers.start()
    return {project, scan: createScanner(project.settings.page, project.spellers), memo: openAnswers().memo}
  })

  return async (tree, file) => {
    const {project, scan, memo} = await open(file.cwd)
    const name = file.path ? relativePath(file.cwd, path.resolve(file.cwd, file.path)) : 'the document'
    if (file.path && !project.rules.isIncluded(name)) return

    const site = new SiteCheck(project)
    try {
      const hints = project.rules.hintsFor(file.path ? name : '', file.data.contentLanguage)
      site.addPage({file: name, path: name}, scan({tree, source: String(file), hints, annotate: true}))
    } catch (error) {
      if (!(error instanceof UnreadableDocument)) throw error
      site.addNotice({rule: 'unreadable-page', message: `Cannot check ${name}: ${error.message}`})
    }
    const {report, rulings} = site.finish(site.decide(memo))
    for (const [index, finding] of report.findings.entries()) {
      const {place} = rulings[index]!.rejection
      const message = new VFileMessage(messageOf(finding), {
        place: place && {start: place.start, end: place.end ?? place.start},
        ruleId: finding.rule,
        source: 'langspell'
      })
      const fatal = failsAt(finding.rule, project.settings.failOn ?? 'never')
      file.messages.push(
        Object.assign(message, {actual: finding.word, expected: finding.suggestions, fatal, file: file.path ?? ''})
      )
    }
    for (const {rule, message} of report.notices) file.info(message, {ruleId: rule, source: 'langspell'})
  }
}

/**
 * The rehype plugin. Sets `data.language` on elements and text, and adds a message for each finding. Text that went
 * unchecked gets an informational message. The file at hand is the whole site as far as triage knows.
 */
const langspell: typeof attach & Plugin<[(Options | null | undefined)?], Root> = attach

export default langspell
