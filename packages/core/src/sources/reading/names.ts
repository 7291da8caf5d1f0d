// What the name of a key, property, attribute or element says of the text under it.

/** Its value is never prose. */
export const technicalName: RegExp =
  /^(?:class(?:name|:list|list|es)?|id|href|src(?:set)?|style|for|rel|type|slot|key|ref|role|lang|action|slug|permalink|url|path|layout|icon|on(?:click|load|change|input|submit)|data-(?:id|testid)|xmlns|d)$/i

/** Its value is shown, even when it is one word. */
export const shownName: RegExp =
  /(?<!(?:con|plain|cipher)(?=text$)|s(?=alt$))(?:title|heading|headline|label|caption|description|summary|excerpt|tagline|text|message|alt|placeholder|question|answer|tooltip)$/i

/** Its value is a message in the source language, from which tools make the key of its translations. */
export const messageName: RegExp = /^(?:default-?Message|msgid)$/i

const translatingElement =
  /^(?:T|Tr|Trans\w*|translate|Formatted\w*Message|Message|Msg|Locali[sz]ed?|I18n\w*|i18n(?:-\w+)?|Plural|SelectOrdinal|fb[ts])$/
const translatingAttribute = /^(?:(?:v-|x-|data-|ng-|use:)?(?:t|translate|i18n|l10n|locali[sz]e)(?:$|[-:.])|i18nkey$)/

/** Whether an element's text is also the key of its translations. HTML's own `translate="no"` does not make it one. */
export function isTranslated(tagName: string, attributes: [name: string, value: string][]): boolean {
  return (
    translatingElement.test(tagName) ||
    attributes.some(([name, value]) => translatingAttribute.test(name) && !/^(?:yes|no)$/.test(value))
  )
}

/** Whether an attribute holds a message in the source language, as `defaultMessage` and `<Plural one>` do. */
export function isMessage(tagName: string, attribute: string): boolean {
  return (
    messageName.test(attribute) ||
    (translatingElement.test(tagName) &&
      /^(?:message|defaults|defaultValue|zero|one|two|few|many|other)$/.test(attribute))
  )
}

export const translationKey = 'it is a translation key'

/** Its value is looked up, linked to or compared. */
const identifying =
  /^(?:tags?|categor(?:y|ies)|keywords?|series|topics?|taxonomies|aliases|redirect\w*|authors?|collections?|parent|group|status|variant|value|(?:\w+_)?(?:slug|key|id|url|path|type)s?)$|[a-z](?:Slug|Key|Id|Url|Path|Type)s?$/

/** Why a string that stands under some names, outermost first, may be more than text. */
export function objectionToValue(names: readonly string[], value: string): string | false {
  if (names.some((name) => messageName.test(name))) return translationKey
  const [last = '', parent = ''] = names.toReversed()
  // Under `author`, a name identifies and a biography does not.
  const isName = /^(?:name|value|en|[a-z]{2}[-_][A-Z]{2})$/.test(last) || !/\S+\s+\S+\s+\S+\s+\S/.test(value)
  const telling = identifying.test(last) ? last : identifying.test(parent) && !shownName.test(last) && isName && parent
  if (telling) return `it is the value of \`${telling}\`, which other things may depend on`
  return /\S\s+\S/.test(value) || shownName.test(last) ? false : 'it is a lone word, which may be a key or a tag'
}

/** Whether a string is written as people read, and not as a key or a list of classes is. */
export function readsAsText(value: string): boolean {
  const words = value.trim().split(/\s+/)
  if (words.length === 1) return /^[^\p{L}\d]*[\p{Lu}\p{Lo}]\P{Lu}+$/u.test(value)
  return words.filter((word) => /^[a-z!-][\w[\]/.]*[-_:][\w[#]/.test(word)).length < words.length / 2
}
