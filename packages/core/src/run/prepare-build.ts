import {assertUsable} from '../languages/dictionaries/find-dictionaries.ts'
import {loadPlugin} from '../options/plugin-modules.ts'
import type {Options} from '../options/schema.ts'
import {loadSettings, type Settings} from '../options/settings.ts'
import {findBase} from '../site/changes/git.ts'
import {sourceScope} from '../site/locate/scope.ts'
import {openProject} from './project.ts'

/** Loads the options, and throws if they, a list, the baseline or an own dictionary are unusable. Call it before the build. */
export async function prepareBuild(options: Options, root: string): Promise<Settings> {
  const settings = await loadSettings(options, root)
  assertUsable((await openProject({...settings, cache: undefined})).dictionaries)
  await Promise.all(settings.page.rehypePlugins.map(loadPlugin))
  sourceScope(settings, {})
  if (settings.since !== undefined) findBase(settings.since, settings.root)
  return settings
}
