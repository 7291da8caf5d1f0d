export type {Page} from './documents/find-pages.ts'
export {checkBuild} from './hosts/build-check.ts'
export type {LanguageSource, NodeLanguage} from './languages/resolve.ts'
export {type Config, defineConfig, type FailOn, type Format, type Options, type ShouldCheck} from './options/schema.ts'
export {default} from './rehype-plugin.ts'
export {formatReport} from './report/formats/emit.ts'
export type {SiteInput} from './run/check.ts'
export {checkSite} from './run/check-site.ts'
export {LangspellError} from './support/errors.ts'
export type {
  Finding,
  LanguageSummary,
  Location,
  Notice,
  NoticeRule,
  Report,
  Rule,
  Summary,
  UncheckedSummary
} from './types/report.ts'
