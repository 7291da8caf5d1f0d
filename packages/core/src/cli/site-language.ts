import {guessLanguage} from '../languages/guess-language.ts'
import {listSources} from '../site/locate/list-sources.ts'
import {SourceFiles} from '../site/locate/source-files.ts'
import {groupBy} from '../support/collections.ts'
import {canonicalize} from '../tags/canonical.ts'
import {primaryLanguage} from '../tags/match.ts'

const maxFiles = 50

/** The language that most of a project's Markdown is written in, with the region that its layouts give it. Or else theirs. */
export function languageOfProject(root: string): string | undefined {
  const files = listSources({folders: [root], excluded: []})
  const textsOf = (names: RegExp, limit: number): string[] =>
    new SourceFiles().read(files.filter((file) => names.test(file)).slice(0, limit)).map(({text}) => text)
  const commonest = (tags: string[]): string | undefined =>
    [...groupBy(tags, (tag) => tag)].sort(([, a], [, b]) => b.length - a.length)[0]?.[0]
  const declared = textsOf(/\.(?:html|njk|liquid|hbs|ejs|webc|vto|astro|vue|svelte|[jt]sx)$/, 10 * maxFiles).flatMap(
    (text) => canonicalize(/<html[^>]*\slang=["']?([\w-]+)/i.exec(text)?.[1] ?? '') ?? []
  )
  // A README is for developers, and is in English on many a site that is not.
  const written = commonest(
    textsOf(/[/\\][^/\\]*[^A-Z/\\]\.(?:mdx?|markdown)$/, maxFiles).flatMap((text) => guessLanguage(text) ?? [])
  )
  return commonest(declared.filter((tag) => !written || primaryLanguage(tag) === written)) ?? written
}
