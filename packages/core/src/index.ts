export {LangspellError} from './errors.ts'
export {checkBuild} from './host/build-check.ts'
export type {Page} from './input/find-pages.ts'
export type {LanguageSource, NodeLanguage} from './language/resolve.ts'
export {type Config, defineConfig, type FailOn, type Format, type Options, type ShouldCheck} from './options/schema.ts'
export {default} from './rehype/plugin.ts'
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
export {formatReport} from './reporters/emit.ts'
export {checkSite} from './site/check-site.ts'
export type {SiteInput} from './site/run-site.ts'
