import {parse} from 'bcp-47'

/** The parts of a BCP 47 tag, in their usual letter case. */
export interface TagParts {
  /** Missing from a private-use tag such as `x-foo`, and from a grandfathered one. */
  language?: string
  extlangs: string[]
  script?: string
  region?: string
  variants: string[]
  /** Each with its singleton: `u-ca-gregory`. */
  extensions: string[]
  privateUse: string[]
  /** The whole tag, when it is one from before RFC 4646, such as `i-klingon`. */
  grandfathered?: string
}

/** Splits a tag into its parts. Gives `undefined` if it is not well-formed. */
export function parseTag(tag: string): TagParts | undefined {
  // Lower-casing would turn the Kelvin sign into a K.
  if (!/^[a-z\d-]+$/i.test(tag)) return undefined
  const schema = parse(tag.toLowerCase(), {normalize: false})
  if (!schema) return undefined
  const none: TagParts = {extlangs: [], variants: [], extensions: [], privateUse: []}
  if (schema.type === 'privateuse') return {...none, privateUse: schema.privateuse}
  if (schema.type !== 'language') return {...none, grandfathered: schema.value}
  return {
    language: schema.language,
    extlangs: schema.extendedLanguageSubtags,
    script: schema.script?.replace(/^./, (first) => first.toUpperCase()),
    region: schema.region?.toUpperCase(),
    variants: schema.variants,
    extensions: schema.extensions.map(({singleton, extensions}) => [singleton, ...extensions].join('-')),
    privateUse: schema.privateuse
  }
}

/** Whether a tag follows the syntax of BCP 47. `jp` does, and `en_US` does not. */
export function isWellFormed(tag: string): boolean {
  return parseTag(tag) !== undefined
}

export function formatTag(parts: Partial<TagParts>): string {
  const {language, extlangs = [], script, region, variants = [], extensions = [], privateUse = []} = parts
  const tail = privateUse.length > 0 ? ['x', ...privateUse] : []
  return (
    parts.grandfathered ??
    [language, ...extlangs, script, region, ...variants, ...extensions, ...tail].filter(Boolean).join('-')
  )
}
