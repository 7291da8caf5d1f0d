export {isPageName, type Page} from '../input/find-pages.ts'
export type {Options} from '../options/schema.ts'
export type {Settings} from '../options/settings.ts'
export {type BuildRun, type HostLogger, prepareBuild, runBuildCheck} from './build-check.ts'
