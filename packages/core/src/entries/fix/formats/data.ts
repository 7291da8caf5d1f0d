import {parse as parseToml} from 'smol-toml'
import {parseAllDocuments} from 'yaml'
import {parseJson} from '../../../options/config-file.ts'
import {technicalName} from '../../../site/sources/masks.ts'
import type {Format} from './difference.ts'

/** Names under which a value is looked up, linked to or compared, anywhere on its path. */
const identifying =
  /^(?:tags?|categor(?:y|ies)|keywords?|series|topics?|taxonomies|aliases|redirect\w*|authors?|collections?|parent|group|status|variant|value|(?:\w+_)?(?:slug|key|id|url|path|type)s?)$|[a-z](?:Slug|Key|Id|Url|Path|Type)s?$/
/** Names whose value is shown, even when it is one word. */
export const shownName: RegExp =
  /(?:title|heading|headline|label|caption|description|summary|excerpt|tagline|text|message|alt|placeholder|question|answer)$/i

/** Why a string that stands under some names, outermost first, may be more than text. */
export function objectionToValue(names: string[], value: string): string | undefined {
  const last = names.at(-1) ?? ''
  const telling = names.slice(-2).find((name) => identifying.test(name) && (name === last || !shownName.test(last)))
  if (telling || technicalName.test(last))
    return `it is the value of \`${telling ?? last}\`, which other things may depend on`
  return /\S\s+\S/.test(value) || shownName.test(last) ? undefined : 'it is a lone word, which may be a key or a tag'
}

function dataFormat(parse: (text: string) => unknown): Format {
  return {
    parse,
    objection: (trail, value) =>
      value === ''
        ? 'it is a key, or its value is used twice'
        : objectionToValue(
            trail.filter(({node}) => !Array.isArray(node)).map(({key}) => key),
            value
          )
  }
}

export const json: Format = dataFormat(parseJson)
export const toml: Format = dataFormat(parseToml)
export const yaml: Format = dataFormat((text) =>
  [...parseAllDocuments(text, {logLevel: 'silent'})].map((document) => {
    if (document.errors[0]) throw document.errors[0]
    return document.toJS()
  })
)
