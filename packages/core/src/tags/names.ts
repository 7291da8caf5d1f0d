import {lazyByKey} from '../support/lazy.ts'
import {canonicalize} from './canonical.ts'
import {formatTag, parseTag} from './parse.ts'
import {twoLetterLanguages, usualLanguages} from './registry.ts'

const namesIn = lazyByKey((locale: string) => new Intl.DisplayNames([locale], {type: 'language'}))

/** A language's name, such as `Canadian French`, or the tag itself if it has none. */
export function languageName(tag: string, displayLanguage = 'en'): string {
  if (usualLanguages.has(tag) && displayLanguage === 'en') return usualLanguages.get(tag)!
  const {language, script, region} = parseTag(canonicalize(tag) ?? '') ?? {}
  return (language && namesIn(displayLanguage).of(formatTag({language, script, region}))) || tag
}

function languageOfCountry(code: string): string | undefined {
  if (!/^[a-z]{2}$/.test(code)) return undefined
  const {language} = new Intl.Locale(`und-${code}`).maximize()
  // English is also the answer for a country that does not exist.
  return language !== 'en' || code === 'us' || code === 'gb' ? language : undefined
}

function languageOfName(name: string): string | undefined {
  if (name.length < 4) return undefined
  return twoLetterLanguages().find((tag) =>
    ['en', tag].some((locale) => languageName(tag, locale).toLowerCase() === name)
  )
}

/** The tag that an invalid one probably meant: `ja` for `jp`, `de` for `German`, `en` for `en-EN`. */
export function suggestTag(invalid: string): string | undefined {
  const text = invalid.trim().toLowerCase()
  const [first = '', second = ''] = text.split(/[^\p{L}\p{M}\d]+/u)
  const language = canonicalize(first) ?? languageOfCountry(first) ?? languageOfName(first)
  return language && (canonicalize(`${language}-${second}`) ?? canonicalize(language))
}
