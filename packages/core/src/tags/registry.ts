import {load} from '../support/assets.ts'
import {parseTag} from './parse.ts'

/** These and their English names spare a short check loading the registry, and all of Intl's names. */
export const usualLanguages: ReadonlyMap<string, string> = new Map(
  Object.entries({de: 'German', en: 'English', es: 'Spanish', fr: 'French', it: 'Italian'})
)

type SubtagType = 'language' | 'extlang' | 'script' | 'region' | 'variant' | 'grandfathered'

interface RegistryRecord {
  'Preferred-Value'?: string
  'Suppress-Script'?: string
  Prefix?: string[]
}

const privateRanges: Partial<Record<SubtagType, RegExp>> = {
  language: /^q[a-t][a-z]$/,
  script: /^qa(?:a[a-z]|b[a-x])$/,
  region: /^(?:q[m-z]|x[a-z])$/
}

function indexOf(type: SubtagType): Record<string, number> {
  return load(`language-subtag-registry/data/json/${type}.json`)
}

function isRegistered(type: SubtagType, subtag: string | undefined): boolean {
  if (subtag === undefined) return true
  const key = subtag.toLowerCase()
  // The list of languages is long, and most sites need not read it.
  if (type === 'language' && usualLanguages.has(key)) return true
  return Object.hasOwn(indexOf(type), key) || (privateRanges[type]?.test(key) ?? false)
}

/** A subtag's entry in the IANA registry. Reads a megabyte on first use, which plain tags never need. */
export function recordOf(type: SubtagType, subtag: string): RegistryRecord | undefined {
  return load<RegistryRecord[]>('language-subtag-registry/data/json/registry.json')[
    indexOf(type)[subtag.toLowerCase()] ?? -1
  ]
}

export function twoLetterLanguages(): string[] {
  return Object.keys(indexOf('language')).filter((subtag) => subtag.length === 2)
}

/** Whether a tag is well-formed and each subtag is in the IANA registry. `iw` is valid, and `jp` is not. */
export function isValid(tag: string): boolean {
  const parts = parseTag(tag)
  return (
    parts !== undefined &&
    isRegistered('language', parts.language) &&
    isRegistered('script', parts.script) &&
    isRegistered('region', parts.region) &&
    parts.extlangs.length < 2 &&
    parts.extlangs.every((extlang) => recordOf('extlang', extlang)?.Prefix?.includes(parts.language ?? '')) &&
    parts.variants.every((variant) => isRegistered('variant', variant))
  )
}
