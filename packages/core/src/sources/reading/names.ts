// What the name of a key, property, attribute or element says of the text under it.

/** Its value is never prose. */
export const technicalName: RegExp =
  /^(?:class(?:name|:list|list|es)?|id|href|src(?:set)?|style|for|rel|type|slot|key|ref|role|lang|action|slug|permalink|url|path|layout|icon|on(?:click|load|change|input|submit)|data-(?:id|testid)|xmlns|d)$/i

/** Its value is shown, even when it is one word. */
export const shownName: RegExp =
  /(?:title|heading|headline|label|caption|description|summary|excerpt|tagline|text|message|alt|placeholder|question|answer|tooltip)$/i

/** Its text is also the key of its translations. */
export const translatedName: RegExp =
  /^(?:Trans|Translate|FormattedMessage|Localized|I18n|i18n(?:-t)?|defaultMessage|msgid)$/i

export const translationKey = 'it is a translation key'

/** Its value is looked up, linked to or compared. */
const identifying =
  /^(?:tags?|categor(?:y|ies)|keywords?|series|topics?|taxonomies|aliases|redirect\w*|authors?|collections?|parent|group|status|variant|value|(?:\w+_)?(?:slug|key|id|url|path|type)s?)$|[a-z](?:Slug|Key|Id|Url|Path|Type)s?$/

/** Why a string that stands under some names, outermost first, may be more than text. */
export function objectionToValue(names: readonly string[], value: string): string | undefined {
  if (names.some((name) => translatedName.test(name))) return translationKey
  const [last = '', parent = ''] = names.toReversed()
  // Under `author`, a name identifies and a biography does not.
  const isName = /^(?:name|value|en|[a-z]{2}[-_][A-Z]{2})$/.test(last) || !/\S+\s+\S+\s+\S+\s+\S/.test(value)
  const telling = identifying.test(last) ? last : identifying.test(parent) && !shownName.test(last) && isName && parent
  if (telling) return `it is the value of \`${telling}\`, which other things may depend on`
  return /\S\s+\S/.test(value) || shownName.test(last) ? undefined : 'it is a lone word, which may be a key or a tag'
}
