import type {Root} from 'hast'
import {isShell, maxShellWords} from '../html/shell.ts'
import type {Speller, Spellers} from '../languages/dictionaries/speller.ts'
import {createLanguageResolver, type LanguageHints, type NodeLanguage} from '../languages/resolve.ts'
import {isExempt} from '../languages/word-shape.ts'
import type {PageSettings} from '../options/settings.ts'
import {annotateLanguages} from '../rehype/language.ts'
import {readPragmas} from '../rehype/pragmas.ts'
import {readText} from '../rehype/read-text.ts'
import {groupBy} from '../support/collections.ts'
import {lazyByKey} from '../support/lazy.ts'
import {asSpelled} from '../support/letters.ts'
import {matchesRange, primaryLanguage} from '../tags/match.ts'
import {wordTestOf} from '../text/foreign-spans.ts'
import {checkRun} from '../text/prose.ts'
import {borrowedEnglish} from '../text/verdicts/borrowed-english.ts'
import {WordJudge} from '../text/verdicts/judge-word.ts'
import {Tally} from '../text/verdicts/tally.ts'
import {countWords} from '../text/words/split-words.ts'
import type {PageScan, Rejection, UncheckedText} from '../types/scan.ts'
import {createForbiddenFinder} from './forbidden-word.ts'
import {withoutIgnored} from './ignored-words.ts'
import {PageLeftovers} from './leftover.ts'

export interface TreeToScan {
  tree: Root
  /** The text that the tree was parsed from. */
  source?: string
  hints: LanguageHints
  /** Set `data.language` on the nodes. */
  annotate?: boolean
  /** It was made from a source file, where template syntax is no leftover. */
  isSource?: boolean
}

export type Scanner = (page: TreeToScan) => PageScan

type Cause = Pick<UncheckedText, 'reason' | 'lang' | 'fault'>

/** Headings and links on a page with unmarked passages are too short to be found as passages, and are no typos either. */
function markForeign(rejections: Rejection[], spellers: Spellers): void {
  const tags = new Set(rejections.filter(({kind}) => kind === 'passage').map(({suggestion}) => suggestion!))
  for (const tag of tags) {
    const isWord = wordTestOf(tag, spellers)
    for (const rejection of rejections) {
      if (rejection.kind === 'spelling' && primaryLanguage(rejection.lang) !== tag && isWord(asSpelled(rejection.word)))
        rejection.isForeign = true
    }
  }
}

/** A page with this share of its words in passages of one language was not translated. Its headings and labels are too short to count. */
const untranslatedShare = 0.4

function markUntranslated(rejections: Rejection[], tally: Tally): void {
  for (const passages of groupBy(
    rejections.filter(({kind}) => kind === 'passage'),
    ({lang, suggestion}) => `${lang} ${suggestion}`
  ).values()) {
    const words = passages.reduce((sum, passage) => sum + passage.words!, 0)
    if (passages.length > 2 && words >= untranslatedShare * tally.of(passages[0].lang).words)
      for (const passage of passages) passage.isUntranslated = true
  }
}

function isEscapedEntity({slip}: Rejection): boolean {
  return slip?.kind === 'escaped-entity'
}

/** Runs the per-page stages: languages, text, words and verdicts. */
export function createScanner(settings: PageSettings, spellers: Spellers): Scanner {
  const resolver = createLanguageResolver(settings.aliases)
  const ignored = settings.ignoreLanguages.map((range) => resolver.tagOf(range) ?? range)
  const findForbidden = createForbiddenFinder(settings.forbid)
  const judgeOf = lazyByKey((speller: Speller) => new WordJudge(speller, settings.check))

  const judgeOrCause = lazyByKey((lang: string): WordJudge | Cause => {
    if (/^(?:zxx|und|mul)(?:-|$)|^$/.test(lang)) return {reason: 'not-a-language'}
    if (matchesRange(lang, ignored)) return {reason: 'ignored-language', lang}
    const speller = spellers.forTag(lang)
    if (!speller) return {reason: 'no-dictionary', lang}
    const fault = speller.fault()
    return fault ? {reason: 'unreadable-dictionary', lang, fault} : judgeOf(speller)
  })

  function planFor({tag, invalid}: NodeLanguage): WordJudge | Cause {
    if (tag !== undefined) return judgeOrCause(tag)
    return invalid === undefined ? {reason: 'no-language'} : {reason: 'invalid-language', lang: invalid.slice(0, 60)}
  }

  function keeperFor({reason, lang = ''}: Cause): ((word: string) => boolean) | undefined {
    return settings.keepUncheckedWords && reason !== 'not-a-language'
      ? (word) => !isExempt(asSpelled(word), primaryLanguage(lang), settings.check)
      : undefined
  }

  return ({tree, source = '', hints, annotate, isSource}) => {
    const {contentLanguage, isRedirect} = readPragmas(tree)
    const language = resolver.ofPage(contentLanguage, hints)
    if (annotate || settings.shouldCheck) annotateLanguages(tree, language, resolver)
    const tally = new Tally()
    const rejections: Rejection[] = []
    if (isRedirect) return {isRedirect, ...tally.result(), rejections}

    const tools = {
      spellers,
      ignorePatterns: settings.ignorePatterns,
      findForbidden,
      checksContext: settings.check.context,
      tally
    }
    const ignoredWords: string[] = []
    const leftovers = isSource ? undefined : new PageLeftovers(settings)
    readText(tree, source, language, resolver, settings, {
      onBlock(block) {
        for (const run of block.runs) {
          const plan = planFor(run.language)
          const isWanted = plan instanceof WordJudge || plan.reason === 'no-dictionary'
          const rest = isWanted && leftovers ? leftovers.take(block, run) : run
          if (plan instanceof WordJudge) checkRun(block, rest, plan, tools, rejections)
          else {
            const english = isWanted && judgeOrCause('en')
            const parts = english instanceof WordJudge ? borrowedEnglish(rest) : undefined
            // The words that are left are no sentence.
            if (parts)
              checkRun(block, parts.english, english as WordJudge, {...tools, checksContext: false}, rejections)
            tally.addUncheckedText(plan, parts?.rest ?? run.text, keeperFor(plan))
          }
        }
      },
      onIgnoredWords: (words) => ignoredWords.push(...words),
      onCode: (text) => tally.addCode(text),
      onUncheckedAttribute: (text) => tally.addUnchecked({reason: 'attributes'}, countWords(text)),
      onTurnedOff: (text) => tally.addUncheckedText({reason: 'turned-off'}, text)
    })
    rejections.push(...(leftovers?.unexpected(tally.code, source) ?? []))
    const isAboutEntities = rejections.some(isEscapedEntity) && /&#?\w+;/.test(tally.code)
    const kept = withoutIgnored(
      isAboutEntities ? rejections.filter((each) => !isEscapedEntity(each)) : rejections,
      ignoredWords,
      tally
    )
    markForeign(kept, spellers)
    markUntranslated(kept, tally)
    const counts = tally.result()
    const words = [...counts.checked, ...counts.unchecked].reduce((sum, each) => sum + each.words, 0)
    const root = tree.children.find((node) => node.type === 'element')
    const shell =
      source && root && words < maxShellWords && isShell(source)
        ? {lang: resolver.ofElement(root, language).tag || undefined}
        : undefined
    return {isRedirect, shell, ...counts, rejections: kept}
  }
}
