import type {VFile} from 'vfile'
import type {Speller} from '../languages/dictionaries/speller.ts'
import type {NodeLanguage} from '../languages/resolve.ts'
import type {ScanTools} from '../languages/scan-tools.ts'
import {isExempt} from '../languages/word-shape.ts'
import {isWhollyOff} from '../options/rule-levels.ts'
import {lazyByKey, lazyByObject} from '../support/lazy.ts'
import {asSpelled} from '../support/letters.ts'
import {matchesRange, primaryLanguage} from '../tags/match.ts'
import type {Block, DocumentText, Run} from '../text/block.ts'
import {Prose} from '../text/prose.ts'
import {TextRun} from '../text/text-run.ts'
import {borrowedEnglish} from '../text/verdicts/borrowed-english.ts'
import {WordJudge} from '../text/verdicts/judge-word.ts'
import {type Cause, Tally} from '../text/verdicts/tally.ts'
import {maskMatches, maskSpan, withoutSpelledOutAddresses, withoutTex} from '../text/words/not-prose.ts'
import type {Observation} from '../types/observation.ts'
import type {Scan} from '../types/scan.ts'
import {withoutIgnored} from './ignored-words.ts'
import {rules} from './index.ts'
import {settleOverlaps} from './overlaps.ts'
import type {Claim, DocumentView} from './rule.ts'

declare module 'vfile' {
  interface DataMap {
    /** Of a part of a page: the languages of the unmarked passages in its other parts. */
    passageLanguages: string[]
  }
}

/** The regions XA, XB and XC are those of pseudo-locales, whose text a program has garbled. */
const notALanguage = /^(?:zxx|und|mul)(?:-|$)|-X[ABC]$|^$/

function isIgnored(lang: string, {settings, resolver}: ScanTools): boolean {
  return matchesRange(
    lang,
    settings.page.ignoreLanguages.map((range) => resolver.tagOf(range) ?? range)
  )
}

const leftOutIn = lazyByObject((tools: ScanTools) =>
  lazyByKey((lang: string) => notALanguage.test(lang) || isIgnored(lang, tools))
)

/** Whether text is meant to go unchecked, by its language. */
export function isLeftOut(lang: string | undefined, tools: ScanTools): boolean {
  return lang !== undefined && leftOutIn(tools)(lang)
}

/** For a language, the judge of its words, or why there is none. A judge remembers its verdicts from page to page. */
export const judgesOf = lazyByObject((tools: ScanTools) => {
  const {settings, spellers} = tools
  const judgeOf = lazyByKey((speller: Speller) => new WordJudge(speller, settings.page.check))
  const forTag = lazyByKey((lang: string): WordJudge | Cause => {
    if (notALanguage.test(lang)) return {reason: 'not-a-language'}
    if (isIgnored(lang, tools)) return {reason: 'ignored-language', lang}
    const speller = spellers.forTag(lang)
    if (!speller) return {reason: 'no-dictionary', lang}
    const fault = speller.fault()
    return fault ? {reason: 'unreadable-dictionary', lang, fault} : judgeOf(speller)
  })
  return ({tag, invalid}: Omit<NodeLanguage, 'source'>): WordJudge | Cause => {
    if (tag !== undefined) return forTag(tag)
    return invalid === undefined ? {reason: 'no-language'} : {reason: 'invalid-language', lang: invalid.slice(0, 60)}
  }
})

/** Adds a run to the view, and gives it without the text that the options or the rules say is no words. */
function addRun(block: Block, written: Run, view: DocumentView): Run {
  const prose = withoutSpelledOutAddresses(withoutTex(written.text))
  const text = view.tools.settings.page.ignorePatterns.reduce(maskMatches, prose)
  const run = new TextRun(block, {...written, text})
  view.runs.push(run)
  return {...written, text: rules.flatMap((rule) => rule.mask?.(run, view) ?? []).reduce(maskSpan, text)}
}

/** Judges the words of a run, or counts them as unchecked. */
function readRun(block: Block, written: Run, view: DocumentView, tally: Tally): void {
  const {settings, spellers} = view.tools
  const {check, keepUncheckedWords} = settings.page
  const judge = judgesOf(view.tools)(written.language)
  if (judge instanceof WordJudge) {
    const tools = {judge, spellers, tally, checksContext: check.context}
    view.prose.push(new Prose(block, addRun(block, written, view), tools))
    return
  }
  const parts = judge.reason === 'no-dictionary' ? borrowedEnglish(addRun(block, written, view)) : undefined
  const english = parts && judgesOf(view.tools)({tag: 'en'})
  const isBorrowed = parts && english instanceof WordJudge
  // The English words that are left are no sentence.
  if (isBorrowed)
    view.prose.push(new Prose(block, parts.english, {judge: english, spellers, tally, checksContext: false}))
  const isKept = (word: string): boolean => !isExempt(asSpelled(word), primaryLanguage(judge.lang ?? ''), check)
  const keepsWords = keepUncheckedWords && judge.reason !== 'not-a-language'
  tally.addUncheckedText(judge, isBorrowed ? parts.rest : written.text, keepsWords ? isKept : undefined)
}

/** For `langspell why`, which needs more of a document than its scan keeps. */
export interface Observer {
  onObserved?(view: DocumentView, observations: Observation[]): void
}

/** Judges a document's words, and has each rule observe it. Pages and source files both come this way. */
export function observe(text: DocumentText, file: VFile, isPage: boolean, tools: ScanTools & Observer): Scan {
  const tally = new Tally()
  const keepsWords = tools.settings.page.keepUncheckedWords
  const view: DocumentView = {...text, file, isPage, tools, runs: [], prose: [], passageLanguages: []}
  for (const block of text.blocks) for (const run of block.runs) readRun(block, run, view, tally)
  const passageLanguages = [...new Set(view.prose.flatMap(({passages}) => passages.map(({tag}) => tag)))]
  view.passageLanguages = [...new Set([...passageLanguages, ...(file.data.passageLanguages ?? [])])]
  for (const each of text.unchecked)
    tally.addUncheckedText(
      {reason: each.reason},
      each.text,
      keepsWords && each.reason === 'unreadable' ? () => true : undefined
    )
  // Even when it is off, a passage must keep its words from being called typos, and a rejected word may be one.
  const running = rules.filter(
    ({id}) => /^(?:wrong-language|unknown-word)$/.test(id) || !isWhollyOff(id, tools.settings.page.rules)
  )
  const claimsOn = (prose: Prose): Claim[] => running.flatMap((rule) => rule.claim?.(prose, view) ?? [])
  const all = [
    ...view.prose.flatMap((prose) => settleOverlaps(claimsOn(prose), prose.text.length)),
    ...running.flatMap((rule) => rule.observe?.(view) ?? [])
  ]
  const observations = withoutIgnored(all, text.ignoredWords, tally)
  tools.onObserved?.(view, all)
  const unread = text.unread[0] && {...text.unread[0], places: text.unread.length}
  return {...tally.result(text.code), observations, unread, passageLanguages}
}
