export {checkBuild} from './entries/host/build-check.ts'
export {default} from './entries/rehype/plugin.ts'
export {type Config, defineConfig, type FailOn, type Format, type Options, type ShouldCheck} from './options/schema.ts'
export type {Page} from './page/input/find-pages.ts'
export type {LanguageSource, NodeLanguage} from './page/lang/resolve.ts'
export {formatReport} from './report/formats/emit.ts'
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
} from './report/report.ts'
export {checkSite} from './site/check-site.ts'
export type {SiteInput} from './site/run-site.ts'
export {LangspellError} from './support/errors.ts'
