import type {MessageFormatElement} from '@formatjs/icu-messageformat-parser'
import {load} from '../../support/assets.ts'
import {asHole, type PlacedText, within} from '../../text/placed-text.ts'
import {hole, type Placeholder, type SourceText} from '../source-text.ts'
import {Markup, type Traits} from './markup.ts'
import {readTags} from './tags.ts'

/** The named placeholders of i18next, Rails, Python, browser extensions, template strings, ICU and vue-i18n. */
const named =
  /\{\{\{?-?\s*([\p{L}\w.$]+)[^{}]*\}\}\}?|[%$]?\{\s*([\p{L}\w.$]+)\s*(?:,\s*(?:number|date|time)\b[^{}]*)?\}|%[(<](\w+)[)>][\d.]*[a-z]?|\$([A-Za-z_]\w*)\$|%([A-Za-z_]\w+)%|__([a-z]\w*)__/gu
/** printf's placeholders, references to other messages, literals, numbered tags, template tags and Markdown's code. */
const unnamed =
  /%(?:\d+\$)?[-+#0]?\d*(?:\.\d+)?(?:ll?)?[a-zA-Z@]|\$t\([^()]*\)|@(?:\.\w+)?:(?:\([^()]*\)|\{[^{}]*\}|[\w.|-]*\w)|\{\s*'[^']*'\s*\}|<\/?\d+\s*\/?>|\{%[\s\S]*?%\}|\{\{[^{}]*\}\}|`[^`\n]+`|(?<=\])\([^\s()]+\)/g
const choice = /\{\s*[\w.]+\s*,\s*(?:plural|select|selectordinal)\s*,/
const mayHaveSyntax = /[<{%$@|`&\]]|__/

type Span = [start: number, end: number]

/** The stretches of an ICU message that are shown, and the arguments that choose among them. */
function branchesOf(text: string): {spans: Span[]; choosers: [name: string, start: number][]} {
  const {parse, TYPE} = load<typeof import('@formatjs/icu-messageformat-parser')>('@formatjs/icu-messageformat-parser')
  const found: ReturnType<typeof branchesOf> = {spans: [], choosers: []}
  function visit(elements: MessageFormatElement[]): void {
    let last: Span | undefined
    for (const element of elements) {
      const [start, end] = [element.location!.start.offset, element.location!.end.offset]
      if (element.type === TYPE.plural || element.type === TYPE.select) {
        found.choosers.push([element.value, text.indexOf(element.value, start)])
        for (const {value} of Object.values(element.options)) visit(value)
        last = undefined
      } else if (last) last[1] = end
      else {
        last = [start, end]
        found.spans.push(last)
      }
    }
  }
  // In ICU an apostrophe can quote a brace, which no translator who writes l'{name} means.
  visit(parse(text.replaceAll("'", '’'), {captureLocation: true, ignoreTag: true, requiresOtherClause: false}))
  return found
}

/** A string with its placeholders, plural syntax and tags taken apart. Throws if its plural syntax is broken. */
export function readMessage(value: PlacedText, traits: Traits): {texts: SourceText[]; placeholders: Placeholder[]} {
  const {text} = value
  const placeholders: Placeholder[] = []
  if (!mayHaveSyntax.test(text)) return {texts: [{...value, ...traits}], placeholders}
  const note = (name: string, start: number, end: number): void =>
    void placeholders.push({
      name,
      written: text.slice(start, end),
      start: value.startOf(start),
      end: value.endOf(end - 1)
    })

  const {spans, choosers} = choice.test(text) ? branchesOf(text) : {spans: [[0, text.length] as Span], choosers: []}
  for (const [name, start] of choosers) note(name, start, start + name.length)
  let masked = ''
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    const branch = text.slice(start, end).replace(named, (match, ...groups) => {
      const [name, at] = [groups.slice(0, 6).find(Boolean), start + groups[6]]
      note(name, at, at + match.length)
      return asHole(match)
    })
    masked = masked.padEnd(start) + branch.replace(unnamed, asHole).replace(choosers.length > 0 ? /#/g : /(?!)/, hole)
  }

  const markup = new Markup(masked)
  for (const [start, end] of spans) {
    // vue-i18n and others part a plural's branches with bars.
    for (const {0: branch, index} of masked.slice(start, end).matchAll(/[^|]+/g)) {
      readTags(markup, start + index, start + index + branch.length)
      markup.endText()
    }
  }
  const texts = markup.finish().texts.map((sourceText) => {
    const {lang = traits.lang, isOff = traits.isOff, objection = traits.objection} = sourceText
    const isShown = traits.isShown && sourceText.isShown
    return {...within(value, sourceText), ...traits, lang, isOff, isShown, objection}
  })
  return {texts, placeholders}
}
