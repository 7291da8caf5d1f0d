import type {Notice, Page} from '@langspell/core/host'
import type {ResolvedConfig} from 'vite'

/** The finished pages of a build. */
export interface Built {
  pages: Page[]
  outputFolders: string[]
  notices?: Notice[]
}

export type CheckBuilt = (built: Built) => Promise<void>

/** Arranges for `check` to run once a framework has rendered its pages. Gives false if this build is not that framework's. */
export type Framework = (config: ResolvedConfig, check: CheckBuilt) => boolean

const wrapped = new WeakSet<object>()

/** Whether this is the first time that an object is seen. A framework resolves its Vite config once for each bundle. */
export function isFirstSight(owner: object): boolean {
  return !wrapped.has(owner) && Boolean(wrapped.add(owner))
}
