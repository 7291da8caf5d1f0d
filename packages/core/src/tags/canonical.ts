import {formatTag, parseTag, type TagParts} from './parse.ts'
import {isValid, recordOf} from './registry.ts'

/** Replaces ISO 639-2 codes, deprecated subtags and `UK`. Intl gets only the subtags that it never throws on. */
function withoutAliases(parts: TagParts): TagParts | undefined {
  const {language, script, region} = parts
  try {
    const [modern = ''] = Intl.getCanonicalLocales(formatTag({language, script, region}))
    const core = parseTag(modern)
    return {...parts, language: core?.language, script: core?.script, region: core?.region}
  } catch {
    return undefined
  }
}

/**
 * The form in which tags are compared: `EN_us` is `en-US`, `ger` is `de`, `zh-yue` is `yue`, `en-Latn-UK` is `en-GB`.
 * Gives `undefined` when no valid tag can be made.
 */
export function canonicalize(tag: string): string | undefined {
  const written = parseTag(tag.trim().replaceAll('_', '-'))
  if (!written) return undefined
  if (written.grandfathered) {
    const preferred = recordOf('grandfathered', written.grandfathered)?.['Preferred-Value']
    return preferred ? canonicalize(preferred) : written.grandfathered
  }
  if (!written.language) return formatTag(written)
  if (!isValid(formatTag({language: written.language, extlangs: written.extlangs})) && written.extlangs.length > 0)
    return undefined

  const parts = withoutAliases({...written, language: written.extlangs[0] ?? written.language, extlangs: []})
  if (!parts?.language) return undefined
  if (parts.script && recordOf('language', parts.language)?.['Suppress-Script'] === parts.script)
    parts.script = undefined
  const canonical = formatTag({...parts, extensions: parts.extensions.toSorted()})
  return isValid(canonical) ? canonical : undefined
}

export function isCanonical(tag: string): boolean {
  return canonicalize(tag) === tag
}
