import {extendedFilter} from 'bcp-47-match'
import {lazyByKey} from '../support/lazy.ts'
import {canonicalize} from './canonical.ts'
import {formatTag, parseTag} from './parse.ts'

/** Two tags that are used for the same written language: nearly all text marked `no` is in Bokmål. */
const twins = new Map([
  ['nb', 'no'],
  ['no', 'nb']
])

const usualScriptOf = lazyByKey((tag: string) => new Intl.Locale(tag).maximize().script)

/** The script that a canonical tag names or implies: `Cyrl` for `sr`, `Hant` for `zh-TW`. */
export function scriptOf(tag: string): string | undefined {
  const {language, script, region} = parseTag(tag) ?? {}
  return script ?? (language ? usualScriptOf(formatTag({language, region})) : undefined)
}

/** The first subtag of a canonical tag. */
export function primaryLanguage(tag: string): string {
  const hyphen = tag.indexOf('-')
  return hyphen === -1 ? tag : tag.slice(0, hyphen)
}

/**
 * The tags that can stand in for one, most specific first: `de-CH-1996`, `de-CH`, `de`.
 * Extensions do not count, and the chain never crosses scripts. An invalid tag has none.
 */
export function fallbackChain(tag: string): string[] {
  const canonical = canonicalize(tag)
  if (!canonical) return []
  const {language, region, variants = []} = parseTag(canonical) ?? {}
  if (!language) return [canonical]

  const script = scriptOf(canonical)
  const isUsualScript = script === scriptOf(language)
  const written = parseTag(canonical)?.script
  const chainFor = (language: string): string[] => {
    const tails: {region?: string; variants?: string[]}[] = [
      ...variants.map((_, index) => ({region, variants: variants.slice(0, variants.length - index)})),
      {region},
      {}
    ]
    return tails.flatMap((tail) => {
      const bare = formatTag({language, ...tail})
      const withScript = written || !isUsualScript ? [formatTag({language, script, ...tail})] : []
      const withoutScript = scriptOf(bare) === script ? [bare] : []
      return written ? [...withScript, ...withoutScript] : [...withoutScript, ...withScript]
    })
  }
  const twin = twins.get(language)
  return [...new Set([...chainFor(language), ...(twin ? chainFor(twin) : [])])]
}

export function isRange(range: string): boolean {
  return (
    canonicalize(range) !== undefined ||
    (range.includes('*') && /^(?:\*|[a-z]{1,8})(?:-(?:\*|[a-z\d]{1,8}))*$/i.test(range))
  )
}

/** Whether an RFC 4647 extended range covers a tag: `fr` covers `fr-CA`, and `fr-CA` does not cover `fr`. */
export function matchesRange(tag: string, ranges: string | readonly string[]): boolean {
  const canonical = [ranges].flat().map((range) => canonicalize(range) ?? range)
  return extendedFilter(canonicalize(tag) ?? tag, canonical).length > 0
}

/** Of the available tags, the first along the tag's fallback chain, as it was written. */
export function bestMatch(tag: string, available: Iterable<string>): string | undefined {
  const byCanonical = new Map([...available].reverse().map((candidate) => [canonicalize(candidate), candidate]))
  return byCanonical.get(fallbackChain(tag).find((link) => byCanonical.has(link)) ?? '')
}
