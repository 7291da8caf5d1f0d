import type {DocumentKind} from '../documents/find-pages.ts'
import type {Spellers} from '../languages/dictionaries/speller.ts'
import {compareText} from '../support/collections.ts'
import {ensure} from '../support/lazy.ts'
import {languageName} from '../tags/names.ts'
import type {Summary, UncheckedSummary} from '../types/report.ts'
import type {PageScan, UncheckedText} from '../types/scan.ts'

/** One cause of unchecked text, over the whole site. */
export interface Gap extends UncheckedSummary, Pick<UncheckedText, 'fault'> {
  /** The page that has the largest share of its words in it, and that share. */
  file: string
  share: number
  vocabulary: Set<string>
}

/** Adds up how much of a site was checked. The result does not depend on the order of the pages. */
export class Coverage {
  #pages = 0
  #redirects = 0
  readonly #checked = new Map<string, {pages: number; words: number}>()
  readonly #gaps = new Map<string, Gap>()

  #files: Summary['files']
  #deadLinks: number | undefined
  readonly #shells: {file: string; lang?: string}[] = []

  /** The pages whose text is made by scripts. Some themes make their error page so, which does not make a site an app. */
  get shells(): {file: string; lang?: string}[] {
    const others = this.#shells.filter(({file}) => !/(?:^|\/)404\.html$/.test(file))
    return this.#pages > this.#shells.length ? others : this.#shells
  }

  addSkipped(files: number): void {
    if (files > 0) this.#files = {...this.#files, skipped: files}
  }

  addDeadLinks(links: number): void {
    this.#deadLinks = (this.#deadLinks ?? 0) + links
  }

  /** That of the shell nearest to the site's top. */
  shellLanguage(): string | undefined {
    return this.shells
      .filter(({lang}) => lang)
      .sort((a, b) => a.file.length - b.file.length || compareText(a.file, b.file))[0]?.lang
  }

  mainLanguage(): string | undefined {
    return [...this.#checked].sort(([a, ofA], [b, ofB]) => ofB.words - ofA.words || compareText(a, b))[0]?.[0]
  }

  addPage(file: string, {isRedirect, shell, checked, unchecked}: PageScan, kind?: DocumentKind): void {
    if (kind) this.#files = {...this.#files, [kind]: (this.#files?.[kind] ?? 0) + 1}
    else this.#pages++
    if (shell) this.#shells.push({file, lang: shell.lang})
    if (isRedirect) this.#redirects++
    for (const {lang, words} of checked) {
      const total = ensure(this.#checked, lang, () => ({pages: 0, words: 0}))
      total.pages++
      total.words += words
    }
    const onPage = [...checked, ...unchecked].reduce((sum, {words}) => sum + words, 0)
    for (const {reason, lang, fault, words, distinctWords = []} of unchecked) {
      const gap = ensure(this.#gaps, `${reason} ${lang}`, () => ({
        reason,
        lang,
        fault,
        file,
        share: 0,
        pages: 0,
        words: 0,
        vocabulary: new Set<string>()
      }))
      gap.pages++
      gap.words += words
      // Beyond most of a page, a larger share makes no better example.
      const share = Math.min(0.8, words / onPage)
      if (share > gap.share || (share === gap.share && file < gap.file)) Object.assign(gap, {file, share})
      for (const word of distinctWords) gap.vocabulary.add(word)
    }
  }

  /** Largest first. */
  gaps(): Gap[] {
    return [...this.#gaps]
      .sort(([aKey, a], [bKey, b]) => b.words - a.words || compareText(aKey, bKey))
      .map(([, gap]) => gap)
  }

  summary(spellers: Spellers): Summary {
    const languages = [...this.#checked]
      .map(([lang, total]) => ({
        lang,
        name: languageName(lang),
        ...total,
        dictionaries: spellers.forTag(lang)?.sources.map(({name}) => name) ?? []
      }))
      .sort((a, b) => b.words - a.words || compareText(a.lang, b.lang))
    return {
      pages: this.#pages,
      words: languages.reduce((sum, {words}) => sum + words, 0),
      languages,
      unchecked: this.gaps().map(({reason, lang, pages, words}) => ({reason, lang, pages, words})),
      redirects: this.#redirects,
      ...(this.#files && {files: Object.fromEntries(Object.entries(this.#files).sort())}),
      ...(this.#deadLinks !== undefined && {deadLinks: this.#deadLinks})
    }
  }
}
