import {fallbackChain, primaryLanguage} from '../../tags/match.ts'
import {parseTag} from '../../tags/parse.ts'
import {profileOf} from '../profiles/index.ts'
import type {Dictionaries, DictionarySource} from './find-dictionaries.ts'

/** All of the project's own dictionaries for a tag, or else the first package. */
function exactly(dictionaries: Dictionaries, tag: string): DictionarySource[] {
  const sources = dictionaries.filter((source) => source.tag === tag)
  return sources[0]?.origin === 'own' ? sources.filter(({origin}) => origin === 'own') : sources.slice(0, 1)
}

/** The tags whose dictionaries may check a text, best first. */
function candidates(tag: string): string[] {
  const chain = fallbackChain(tag)
  return profileOf(tag).dictionaryChain?.(chain) ?? chain
}

/** The dictionaries that check text of a canonical tag. A word passes if any of them has it. */
export function chooseDictionaries(
  dictionaries: Dictionaries,
  tag: string,
  english: string | undefined
): DictionarySource[] {
  const chain = candidates(tag)
  const best = chain.map((link) => exactly(dictionaries, link)).find((sources) => sources.length > 0)
  if (best) return best
  const {language, hasRegionOption, packages = {}} = profileOf(tag)
  if (hasRegionOption && chain.includes(language))
    return (english ? [english] : Object.keys(packages)).flatMap((link) => exactly(dictionaries, link))
  // Text that names no region can be of any, so `af_ZA.dic` checks `af`.
  if (parseTag(tag)?.region) return []
  const regional = dictionaries.filter(
    (source) => source.tag && fallbackChain(source.tag).some((link) => chain.includes(link))
  )
  return [...new Set(regional.map((source) => source.tag!))].flatMap((link) => exactly(dictionaries, link))
}

/** The `dictionary-*` packages on npm, by what follows the hyphen. */
const published =
  `bg br ca ca-valencia cs cy da de-at de-ch el el-polyton en-za eo es-ar es-mx et eu fa fo fur fy ga gd gl he
  hr hu hy hyw ia ie is ka ko la lb lt ltg lv mk mn nb nds ne nl nn oc pl pt pt-pt ro ru rw sk sl sr sr-latn sv sv-fi tk
  tlh tlh-latn tr uk vi`.split(/\s+/)

/** The package that would check a language, if there is one. */
export function packageFor(tag: string): string | undefined {
  const suffix = candidates(tag)
    .map((link) => link.toLowerCase())
    .find((link) => published.includes(link))
  return suffix && `dictionary-${suffix}`
}

/** The package of a text's own region, if another region's dictionary checks it. Several together stand in for none. */
export function closerPackage(tag: string, sources: DictionarySource[]): string | undefined {
  const name = packageFor(tag)
  return sources.length === 1 && sources[0]!.origin !== 'own' && sources[0]!.name !== name ? name : undefined
}

/** One tag for each language that has a dictionary. */
export function availableLanguages(dictionaries: Dictionaries): string[] {
  const tags = dictionaries.flatMap(({tag, fault}) =>
    tag && !fault ? [fallbackChain(tag).includes(primaryLanguage(tag)) ? primaryLanguage(tag) : tag] : []
  )
  // A stray passage is most often in a language that others borrow from.
  return [...new Set(tags)].sort(
    (a, b) => Number(profileOf(b).isBorrowedFrom ?? 0) - Number(profileOf(a).isBorrowedFrom ?? 0)
  )
}
