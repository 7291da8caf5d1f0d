import type {Element} from 'hast'
import {matcher} from '../options/globs.ts'
import type {Settings} from '../options/settings.ts'
import {lazyByKey} from '../support/lazy.ts'
import {canonicalize} from '../tags/canonical.ts'
import type {LanguageSource} from '../types/observation.ts'

export type {LanguageSource}

/** The language of a node, and where it came from. */
export interface NodeLanguage {
  /** The canonical tag. It is `''` for `lang=""`, and missing when there is no language or an invalid one. */
  tag?: string
  source: LanguageSource
  /** The value as written, when it is not a valid tag. */
  invalid?: string
}

/** What a document's language can be told from, beside its text. */
interface LanguageFacts {
  sitePath?: string
  siteLanguage?: string
  data: {contentLanguage?: string}
}

export interface LanguageResolver {
  /** The canonical form of a tag or alias. */
  tagOf(written: string): string | undefined
  /** The language of a document's text where no element gives one. `own` is what its `<meta>` or front matter says. */
  ofDocument(own: string | undefined, facts: LanguageFacts): NodeLanguage
  ofAttribute(written: string, source: LanguageSource): NodeLanguage
  ofElement(element: Element, inherited: NodeLanguage): NodeLanguage
}

function aliasKey(written: string): string {
  return written.trim().toLowerCase().replaceAll('_', '-')
}

/** A list of languages describes the audience, and says nothing of the text. */
function ifSingle(list: string | undefined): string | undefined {
  const [first, ...rest] = (list ?? '').split(',').filter((item) => item.trim())
  return rest.length === 0 ? first : undefined
}

export function createLanguageResolver({page: {aliases}, pageLanguages, defaultLanguage}: Settings): LanguageResolver {
  const globs = pageLanguages.map(([glob, tag]) => ({matches: matcher([glob]), tag}))
  const targets = new Map(Object.entries(aliases).map(([alias, tag]) => [aliasKey(alias), tag]))
  const tagOf = lazyByKey((written: string) => canonicalize(targets.get(aliasKey(written)) ?? written))

  function declared(written: string, source: LanguageSource): NodeLanguage {
    const tag = written.trim() === '' ? '' : tagOf(written)
    return tag === undefined ? {source, invalid: written} : {tag, source}
  }

  return {
    tagOf,
    ofAttribute: declared,
    ofDocument(own, {sitePath = '', data, siteLanguage}) {
      const sources = {
        meta: ifSingle(own),
        header: ifSingle(data.contentLanguage),
        pageLanguages: globs.find(({matches}) => matches(sitePath))?.tag,
        defaultLanguage: siteLanguage ?? defaultLanguage
      }
      const [source, written] = Object.entries(sources).find(([, value]) => value !== undefined) ?? []
      return written === undefined ? {source: 'none'} : declared(written, source as LanguageSource)
    },
    ofElement({properties}, inherited) {
      if (typeof properties.xmlLang === 'string') return declared(properties.xmlLang, 'xml:lang')
      return typeof properties.lang === 'string' ? declared(properties.lang, 'lang') : inherited
    }
  }
}

declare module 'hast' {
  interface Data {
    /** Set by langspell on elements and text. */
    language?: NodeLanguage
  }
}
