import type {Element} from 'hast'
import {lazyByKey} from '../support/lazy.ts'
import {remembered} from '../support/remembered.ts'
import {canonicalize} from '../tags/canonical.ts'
import {primaryLanguage} from '../tags/match.ts'
import {languageName} from '../tags/names.ts'
import {apartClass, codeClass, formulaClass, iconClass} from './telling-classes.ts'

export interface ElementKind {
  /**
   * - `block` starts and ends a passage.
   * - `parting` ends a word, but not its sentence; `raised` does so without a space.
   * - `inline` may stand inside a word. Any element not listed here is inline, as in a browser.
   * - `unseen` does not even mark a place in the word around it.
   */
  flow: 'block' | 'parting' | 'raised' | 'inline' | 'unseen'
  /**
   * - `code` is skipped, but its words are evidence of what is jargon on this site.
   * - `skipped` is skipped unless checking is turned back on.
   * - `none` holds no prose at all. The raw text of a frame is markup.
   */
  content: 'prose' | 'code' | 'skipped' | 'none'
  /** Only a class says that it is code, and a site may use that class for something else. */
  isGuess?: boolean
  /** An ending may follow it with no space between, as in "the kth row". */
  isFormula?: boolean
}

const table: [ElementKind['flow'], ElementKind['content'], string][] = [
  [
    'block',
    'prose',
    `address article aside audio blockquote body canvas caption center colgroup datalist dd desc details dialog dir div
    dl dt fieldset figcaption figure footer foreignObject form h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li
    main marquee menu nav noscript object ol optgroup option p search section select summary table tbody td text tfoot
    th thead title tr ul video`
  ],
  ['block', 'code', 'listing plaintext pre xmp'],
  ['block', 'skipped', 'textarea textArea'],
  ['parting', 'prose', 'br button embed img input label meter output picture progress q svg'],
  ['raised', 'none', 'mat-icon md-icon'],
  ['parting', 'none', 'iframe'],
  ['raised', 'prose', 'sup'],
  ['inline', 'code', 'code kbd samp tt var'],
  ['unseen', 'skipped', 'rt rtc'],
  ['unseen', 'none', 'metadata noembed noframes rp script style template wbr']
]
const formula: ElementKind = {flow: 'parting', content: 'skipped', isFormula: true}
const kinds = new Map<string, ElementKind>(
  table.flatMap(([flow, content, names]) => names.split(/\s+/).map((name) => [name, {flow, content}]))
)
  .set('math', formula)
  .set('mjx-container', formula)

export const isVoid: RegExp = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/

/** It holds what a theme puts around a page's own text. */
export function isLandmark(tagName: string): boolean {
  return tagName === 'nav' || tagName === 'aside' || tagName === 'header' || tagName === 'footer'
}

const inlineProse: ElementKind = {flow: 'inline', content: 'prose'}

const icon: ElementKind = {flow: 'raised', content: 'none'}

const proseApart: ElementKind = {flow: 'parting', content: 'prose'}

/** Highlighted code has a class on each word, and nearly none of them says anything. */
export const isTelling: (className: string) => boolean = remembered((name) =>
  [iconClass, apartClass, codeClass, formulaClass].some((pattern) => pattern.test(name))
)

/** Doxygen's samples are `<div class="fragment"><div class="line">`. In slides, a fragment is prose. */
function isDoxygenSample({properties, children}: Element): boolean {
  if (String(properties.className) !== 'fragment') return false
  return String(children.find((child) => child.type === 'element')?.properties.className) === 'line'
}

export function kindOf(element: Element): ElementKind {
  const {tagName} = element
  const {className, shadowRootMode} = element.properties
  const kind = kinds.get(tagName) ?? inlineProse
  if (tagName === 'div' && className && isDoxygenSample(element)) return {...kind, content: 'code'}
  // Unlike any other template, a declarative shadow root is shown.
  if (tagName === 'template' && shadowRootMode !== undefined) return proseApart
  // A theme may put such a class on the whole page, to say that it has diagrams or code.
  const isTold = Array.isArray(className) && className.some((name) => isTelling(String(name)))
  if (!isTold || kind.content !== 'prose' || /^(?:html|body|main|article)$/.test(tagName)) return kind
  const has = (pattern: RegExp): boolean => className.some((name) => pattern.test(String(name)))
  if (has(iconClass)) return icon
  if (kind.flow === 'inline' && has(apartClass)) return proseApart
  if (has(codeClass)) return {...kind, content: 'code', isGuess: true}
  return has(formulaClass) ? {...kind, content: 'skipped', isFormula: true} : kind
}

/** Whether an element shows something that is no text: an image, a field, or an icon that a style draws in an empty one. */
export function isObject({tagName, children}: Element, {content}: ElementKind): boolean {
  return tagName !== 'br' && (children.length === 0 || tagName === 'svg' || content === 'none')
}

/** An element's text, if that is all that it holds. */
function loneText({children}: Element): string | undefined {
  return children.length === 1 && children[0]!.type === 'text' ? children[0]!.value : undefined
}

const labelsOf = lazyByKey((written: string): string[] => {
  const tag = canonicalize(written)
  if (!tag || !/^[a-z]{2,3}(?:-|$)/.test(tag)) return []
  const language = primaryLanguage(tag)
  return [written, language, languageName(tag, language), languageName(language, language)].map((label) =>
    label.toLowerCase()
  )
})

/** A link in a language menu, which shows the code or the own name of the language that it leads to. */
function namesItsLanguage(link: Element): boolean {
  const {hrefLang, href} = link.properties
  const written = loneText(link)
  if (written === undefined || (hrefLang === undefined && (href === undefined || written.length > 20))) return false
  const text = written.trim().toLowerCase()
  if (typeof hrefLang === 'string') return labelsOf(hrefLang).includes(text)
  return (
    text.length < 8 &&
    /^[a-z]{2}(?:[-_][a-z]+)?$/.test(text) &&
    String(href).toLowerCase().split('/').includes(text) &&
    labelsOf(text).length > 0
  )
}

/** Whether an element's text is a sign and not a word: a raised or lowered ending, as in 2nd or H2O, or a language's code. */
export function isSign(element: Element): boolean {
  const {tagName} = element
  if (tagName === 'a') return namesItsLanguage(element)
  return (tagName === 'sup' || tagName === 'sub') && /^\S{1,4}$/.test(loneText(element) ?? '')
}

export const describingMeta: RegExp =
  /^(?:description|application-name|apple-mobile-web-app-title|og:site_name|(?:og|twitter):(?:title|description|image:alt))$/i

/** An attribute whose value people read: its name, and its property in HAST. */
export type ProseAttribute = readonly [name: string, property: string]

export const proseEverywhere: ProseAttribute[] = [
  ['alt', 'alt'],
  ['title', 'title'],
  ['placeholder', 'placeholder'],
  ['aria-label', 'ariaLabel'],
  ['aria-description', 'aria-description'],
  ['aria-placeholder', 'ariaPlaceholder'],
  ['aria-roledescription', 'ariaRoleDescription'],
  ['aria-valuetext', 'ariaValueText']
]

const proseProperties = new Set([
  ...proseEverywhere.map(([, property]) => property),
  'content',
  'label',
  'abbr',
  'value'
])

export function proseAttributes({tagName, properties}: Element): ProseAttribute[] {
  let hasAny = false
  for (const name in properties) hasAny ||= proseProperties.has(name)
  if (!hasAny) return []
  if (tagName === 'meta') {
    return [properties.name, properties.property].some((name) => describingMeta.test(String(name)))
      ? [['content', 'content']]
      : []
  }
  if (/^(?:optgroup|option|track)$/.test(tagName)) return [...proseEverywhere, ['label', 'label']]
  if (tagName === 'th') return [...proseEverywhere, ['abbr', 'abbr']]
  const isButton = tagName === 'input' && /^(?:button|submit|reset)$/i.test(String(properties.type))
  return isButton ? [...proseEverywhere, ['value', 'value']] : proseEverywhere
}
