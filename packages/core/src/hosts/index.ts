export type {DevHost, DevOverlay} from '../dev/dev-overlay.ts'
export type {DockEvents} from '../dev/protocol.ts'
export {findPages, isPageName, type Page} from '../documents/find-pages.ts'
export type {Options} from '../options/schema.ts'
export type {Settings} from '../options/settings.ts'
export {relativePath} from '../support/paths.ts'
export type {Notice} from '../types/report.ts'
export {
  type BuildRun,
  type HostLogger,
  prepareBuild,
  reportBuild,
  runBuildCheck,
  warmUp,
  warnOnFault
} from './build-check.ts'
export {createDevOverlay} from './dev-overlay.ts'
export {onDemandNotices} from './notices.ts'
