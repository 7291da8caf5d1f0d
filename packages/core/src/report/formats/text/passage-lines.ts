import {minPagesOfLayout} from '../../../rules/wrong-language/untranslated.ts'
import {wrongLanguageAdvice} from '../../../rules/wrong-language.ts'
import {groupBy} from '../../../support/collections.ts'
import {count} from '../../../support/numbers.ts'
import type {Finding} from '../../../types/report.ts'
import {editLocation, originText} from '../../wording.ts'
import {pagesOf} from '../entries.ts'
import {type Colors, plain} from '../terminal.ts'

/** This many untranslated pages in one folder are a section. */
const minPages = 3

function folderOf(files: string[]): string {
  const [first = [], ...others] = files.map((file) => file.split('/').slice(0, -1))
  const shared = first.findIndex((segment, index) => others.some((segments) => segments[index] !== segment))
  return `${(shared === -1 ? first : first.slice(0, shared)).join('/') || '.'}/`
}

function onWholePages(passages: Finding[]): Finding[] {
  const untranslated = passages.filter(({isUntranslated}) => isUntranslated)
  return [...groupBy(untranslated, ({file}) => file).values()].filter((onPage) => onPage.length > 1).flat()
}

/** The passages that are named by their own place, and not by their page. */
export function withoutWholePages(passages: Finding[]): Finding[] {
  const told = new Set(onWholePages(passages))
  return passages.filter((each) => !told.has(each))
}

/** One line for each cause: text that many pages share, a section or page that is not translated, or a file's passages. */
export function passageLines(all: Finding[], colors: Colors): string[] {
  const line = (place: string, extent: string, finding: Finding, isQuoted: boolean): string => {
    const quote = isQuoted ? colors.dim(`  “${plain(finding.word)}…”`) : ''
    return `  ${colors.cyan(plain(place))}  ${extent}${plain(wrongLanguageAdvice(finding))}${quote}`
  }
  const passages = all.filter(({key, isFallback}) => key === undefined && !isFallback)
  const causes = [
    ...groupBy(
      all.filter(({key}) => key !== undefined),
      ({file}) => file
    ).values()
  ].map((inFile) => {
    const size = new Set(inFile.map(({key}) => key)).size
    return {size, text: line(originText(inFile[0]), `${count(size, 'untranslated message')}: `, inFile[0], true)}
  })

  const onFallbacks = all.filter(({isFallback}) => isFallback)
  for (const pair of groupBy(onFallbacks, ({lang, suggestions}) => `${lang} ${suggestions[0]}`).values()) {
    const pages = pagesOf(pair)
    const extent = `the layout of ${count(pages.length, 'page')}: `
    causes.push({size: pages.length, text: line(pages.length > 1 ? folderOf(pages) : pages[0]!, extent, pair[0], true)})
  }

  for (const pair of groupBy(onWholePages(passages), ({lang, suggestions}) => `${lang} ${suggestions[0]}`).values()) {
    const pages = pagesOf(pair)
    if (pages.length >= minPages)
      causes.push({
        size: pair.length,
        text: line(
          folderOf(pages),
          `${count(pages.length, 'untranslated page')}, such as ${plain(pages[0]!)}: `,
          pair[0],
          false
        )
      })
    else
      for (const [file, onPage] of groupBy(pair, (each) => each.file))
        causes.push({size: onPage.length, text: line(file, 'untranslated page: ', onPage[0], false)})
  }

  const byText = groupBy(
    withoutWholePages(passages),
    ({word, context, suggestions}) => `${suggestions[0]} ${word}${context.after}`
  )
  const scattered: Finding[] = []
  for (const alike of byText.values()) {
    const pages = pagesOf(alike).length
    if (pages >= minPagesOfLayout)
      causes.push({size: pages, text: line(originText(alike[0]), `on ${count(pages, 'page')}: `, alike[0], true)})
    else scattered.push(...alike)
  }
  for (const inFile of groupBy(
    scattered,
    (each) => `${each.lang} ${each.suggestions[0]} ${editLocation(each).file}`
  ).values())
    causes.push({
      size: inFile.length,
      text: line(
        originText(inFile[0]),
        inFile.length > 1 ? `${count(inFile.length, 'passage')}: ` : '',
        inFile[0],
        true
      )
    })
  return causes.sort((a, b) => b.size - a.size).map(({text}) => text)
}
