export type {Page} from './documents/find-pages.ts'
export {checkBuild} from './hosts/build-check.ts'
export type {LanguageSource, NodeLanguage} from './languages/resolve.ts'
export {type Config, defineConfig, type FailOn, type Format, type Options, type ShouldCheck} from './options/schema.ts'
export {rehypeLanguage} from './rehype/language.ts'
export {rehypeObserve} from './rehype/observe.ts'
export {default} from './rehype-plugin.ts'
export {formatReport} from './report/formats/emit.ts'
export {checkFiles, checkSite, type SiteInput} from './run/check-site.ts'
export type {SpellingMessage} from './site/messages.ts'
export {LangspellError} from './support/errors.ts'
export type {Kind, RuleId as Rule, Severity} from './types/kinds.ts'
export type {
  Finding,
  LanguageSummary,
  Location,
  Notice,
  NoticeRule,
  Report,
  Summary,
  UncheckedSummary
} from './types/report.ts'
