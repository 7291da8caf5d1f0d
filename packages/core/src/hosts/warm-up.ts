import {setImmediate as nextTurn} from 'node:timers/promises'
import type {Settings} from '../options/settings.ts'
import {checkInput, type RunExtras} from '../run/check-site.ts'
import {shellIn} from '../run/listing/app-entry.ts'
import {openProject, type Project} from '../run/project.ts'
import {listSources} from '../site/locate/list-sources.ts'
import {sourceScope} from '../site/locate/scope.ts'
import {SourceFiles} from '../site/locate/source-files.ts'

export type WarmUpExtras = Pick<RunExtras, 'sourceFolders' | 'outputFolders' | 'app'>

/** A thread serves one build. */
let running: Promise<void> | undefined
let isTooLate = false

/** The site's main language in the last build, or else the one that its layouts give. A wrong guess only loads a dictionary for nothing. */
function likelyLanguage(
  {settings, cache}: Project,
  {sourceFolders: folders, outputFolders: excluded}: WarmUpExtras
): string {
  const [last] = cache.lastRun?.read()?.vocabulary.right.sort((a, b) => b.counts.length - a.counts.length) ?? []
  const known = last?.lang ?? settings.defaultLanguage
  if (known) return known
  const layouts = listSources(sourceScope(settings, {folders, excluded})).filter((file) => !/\.mdx?$/.test(file))
  const tags = new SourceFiles()
    .read(layouts.slice(0, 200))
    .map(({text}) => /<html[^>]*\slang=["']?([a-z]{2}[\w-]*)/.exec(text)?.[1])
  return tags.find(Boolean) ?? 'en'
}

async function checkAhead(settings: Settings, extras: WarmUpExtras): Promise<void> {
  const project = await openProject({...settings, since: undefined, source: [], grammar: undefined})
  const shell = extras.app && shellIn(extras.app.root)
  // A small site is built before this thread has started, and its pages arrive in this turn.
  await nextTurn()
  if (isTooLate) return
  if (shell && project.cache.scans)
    await checkInput(shell, {...project, cache: {...project.cache, lastRun: undefined}}, extras)
  else {
    await import('../rehype/scan-page.ts')
    // Asking for a dictionary's fault is what loads it.
    project.spellers.forTag(likelyLanguage({...project, settings}, extras))?.fault()
  }
}

/**
 * Uses the time in which a host renders. Much of a short check is loading, so this loads the parser and the likeliest
 * dictionary. An app's text is all in its sources,
 * so those are checked into the cache. It changes no result, and sends nothing to a grammar server.
 */
export function warmUp({settings, extras}: {settings: Settings; extras: WarmUpExtras}): Promise<void> {
  running = checkAhead(settings, extras)
  return running
}

/** Calls off a warm-up that has not begun, and waits for one that has. */
export async function endWarmUp(): Promise<void> {
  isTooLate = true
  await running?.catch(() => {})
}
