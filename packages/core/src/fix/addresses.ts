// Hosts make ids from headings and addresses from titles, so a corrected word can break a link.
import {readFileSync} from 'node:fs'
import slugify from '@sindresorhus/slugify'
import {slug as githubSlug} from 'github-slugger'
import type {SourceFile} from '../site/locate/source-files.ts'
import {hole, seam} from '../sources/source-text.ts'
import {attempt} from '../support/errors.ts'
import {lazy, lazyByKey} from '../support/lazy.ts'
import {withoutAccents} from '../support/letters.ts'
import type {Problem} from '../types/problem.ts'
import type {Edit} from './edit.ts'

/** As in `page.md#node.js-setup`, or in the wiki link `[[page#Node.js setup|label]]`. */
const fragment = /(?<=#)(?:[^[\]|#\n]{3,200}(?=\]\]|\|[^[\]\n]*\]\])|[\p{L}\p{M}\d%_.:/'’-]{3,200})/gu
const idAttribute = /\s(?:id|name)=(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/g
/** As in `## Heading {#its-id}`, or in `<h2 id="its-id">`. */
const ownId = /\{\s*(?:\/\*\s*|:\s*)?#[^\s{}]+[^{}]*\}\s*$|<h[1-6][^>]*\sid=["'][^"'{]+["']/
/** As in Liquid's `title | slugify`, a script's `slugify(post.title)`, or Hugo's `/:year/:title/`. */
const addressFromTitle = /title\s*\|\s*slug|slug\w*\([\w.?]*title|\/:(?:title|slug)\b/i
const ownAddress = /^\s*(?:slug|permalink|url)\s*[:=]\s*["']?[\w/][^{\n]*$/m

export function slugOf(text: string): string {
  return withoutAccents(text.toLowerCase())
    .replace(/['’]/g, '')
    .replace(/[^\p{L}\d]+/gu, '-')
}

/** Hosts differ most in what they do with punctuation, so slugs are compared by their letters alone. */
function lettersOf(slug: string): string {
  return slugOf(attempt(() => decodeURIComponent(slug)) ?? slug).replace(/[-\d]/g, '')
}

/** What hosts make of a text: Astro and Docusaurus by GitHub's rules, and Eleventy by a library that writes `ü` as `ue`. */
function slugsOf(text: string): string[] {
  const plain = text.replaceAll(seam, '').replaceAll(hole, ' ')
  return [githubSlug(plain), slugify(plain)].map(lettersOf).filter(Boolean)
}

/** Each word of some slugs between hyphens, with a line for each slug. */
function wordsOfSlugs(slugs: string[]): string {
  return slugs.map((slug) => `-${slugOf(attempt(() => decodeURIComponent(slug)) ?? slug)}-`).join('\n')
}

function hasWord(slugWords: string, word: string): boolean {
  return [slugOf(word), slugify(word)].some((each) => each !== '' && slugWords.includes(`-${each}-`))
}

function idsIn(html: string): string[] {
  return [...html.matchAll(idAttribute)].map(([, double, single, bare]) => double ?? single ?? bare!)
}

/** What a project's sources and built pages say of the ids and addresses that an edit would change. */
export class Addresses {
  readonly #sources: () => SourceFile[]
  readonly #pages: () => SourceFile[]
  /** A page's links to its own ids are left out, since a table of contents follows its headings. */
  readonly #fragments = lazy(() => {
    const outgoing = this.#pages().flatMap(({text}) => {
      const own = new Set(idsIn(text))
      return [...text.matchAll(/href=["']?[^\s"'#>]+#([^\s"'>]+)/g)].map(([, id]) => id!).filter((id) => !own.has(id))
    })
    return [...new Set([...this.#sources().flatMap(({text}) => text.match(fragment) ?? []), ...outgoing])]
  })
  readonly #linked = lazy(() => new Set(this.#fragments().map(lettersOf)))
  readonly #linkedWords = lazy(() => wordsOfSlugs(this.#fragments()))
  readonly #pathSegments = lazy(
    () =>
      new Set(
        this.#pages().flatMap(({file}) =>
          file
            .replace(/\.\w+$/, '')
            .split(/[\\/]/)
            .map(lettersOf)
        )
      )
  )
  readonly #idsOnPage = lazyByKey((file: string) => attempt(() => idsIn(readFileSync(file, 'utf8'))))

  constructor(sources: () => SourceFile[], pages: () => SourceFile[]) {
    this.#sources = sources
    this.#pages = pages
  }

  /** `source` is the text of the edit's file. */
  objectionTo(edit: Edit, problem: Problem, source: string): string | undefined {
    if (this.#changesLinkedId(edit, problem, source)) return 'it is in a heading that something links to'
    const {role, entry} = edit.sourceText
    if (role === 'text' || entry) return undefined
    return this.#changesAddress(edit, problem, source) ? "a page's address may be made from it" : undefined
  }

  #changesLinkedId({sourceText, word: place}: Edit, {document, observation: {word}}: Problem, source: string): boolean {
    const [wordSlugs, textSlugs] = [slugsOf(word), lazy(() => slugsOf(sourceText.text))]
    const realIds = document.kind === 'page' ? this.#idsOnPage(document.path) : undefined
    const madeIds = realIds?.map(lettersOf).filter((id) => wordSlugs.some((each) => id.includes(each)))
    // Some hosts give an id to a term or a summary too.
    if (!sourceText.isHeading) return (madeIds ?? []).some((id) => textSlugs().includes(id) && this.#linked().has(id))
    const line = source.slice(source.lastIndexOf('\n', place.start) + 1).split('\n', 1)[0]!
    if (ownId.test(line)) return false
    if (madeIds?.length) return madeIds.some((id) => this.#linked().has(id))
    // A script may give the headings their ids, and the source may also be read where it is hosted.
    return textSlugs().some((id) => this.#linked().has(id)) || hasWord(this.#linkedWords(), word)
  }

  #changesAddress({sourceText}: Edit, {document, observation: {word}}: Problem, source: string): boolean {
    const isTitle = sourceText.name === 'title'
    if (isTitle && ownAddress.test(source)) return false
    if (document.kind === 'page' && hasWord(wordsOfSlugs([document.sitePath]), word)) return true
    if (slugsOf(sourceText.text).some((slug) => this.#pathSegments().has(slug))) return true
    return isTitle && document.kind !== 'page' && this.#sources().some(({text}) => addressFromTitle.test(text))
  }
}
