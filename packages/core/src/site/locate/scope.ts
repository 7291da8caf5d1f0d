import {existsSync} from 'node:fs'
import type {Settings} from '../../options/settings.ts'
import {LangspellError} from '../../support/errors.ts'
import {displayPath} from '../../support/paths.ts'

export interface SourceScope {
  folders: string[]
  /** Folders and files that hold output. */
  excluded: string[]
  /** A folder that the user did not name, and that may hold the pages of other builds. */
  projectFolder?: string
}

/** Where to look for source lines: the `source` option, or else where the host says. Reports are never sources. */
export function sourceScope({root, source, reporters, cache}: Settings, fromHost: Partial<SourceScope>): SourceScope {
  const missing = source?.find((folder) => !existsSync(folder))
  if (missing) throw new LangspellError(`Cannot search the source folder ${displayPath(missing)}: it does not exist`)
  return {
    folders: source ?? fromHost.folders ?? [],
    projectFolder: source ? undefined : root,
    excluded: [...(fromHost.excluded ?? []), ...reporters.flatMap(({file}) => file ?? []), ...(cache ? [cache] : [])]
  }
}
