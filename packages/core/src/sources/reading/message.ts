import type {MessageFormatElement} from '@formatjs/icu-messageformat-parser'
import {load} from '../../support/assets.ts'
import {attempt} from '../../support/errors.ts'
import {asHole, escapes, type PlacedText, placed, within} from '../../text/placed-text.ts'
import {contextLength} from '../../types/observation.ts'
import {hole, type Placeholder, type SourceText, type Traits} from '../source-text.ts'
import {Markup} from './markup.ts'
import {readTags} from './tags.ts'

/** The named placeholders of i18next, Rails, Python, browser extensions, template strings, ICU and vue-i18n. */
const named =
  /\{\{\{?-?\s*([\p{L}\w.$]+)[^{}]*\}\}\}?|[%$]?\{\s*([\p{L}\w.$]+)\s*(?:(?:,\s*(?:number|date|time)\b[^{}]*)?\}|(?=,\s*choice\s*,))|%[(<](\w+)[)>][\d.]*[a-z]?|\$([A-Za-z_]\w*)\$|%([A-Za-z_]\w+)%|__([a-z]\w*)__/gu
/** printf's placeholders, references to other messages, literals, numbered tags, template tags and Markdown's code. */
const unnamed =
  /%(?:\d+\$)?[-+#0]?\d*(?:\.\d+)?(?:ll?)?[a-zA-Z@]|\$t\([^()]*\)|@(?:\.\w+)?:(?:\([^()]*\)|\{[^{}]*\}|[\w.|-]*\w)|\{\s*'[^']*'\s*\}|<\/?\d+\s*\/?>|\{%[\s\S]*?%\}|\{\{[^{}]*\}\}|`[^`\n]+`|(?<=\])\([^\s()]+\)/g
/** A tag that a message only speaks of, and whose element would make code of the rest. */
const mentionedTag = /<(script|style|code|pre|kbd|var|textarea|title|iframe|template|math)>(?![\s\S]*<\/\1)/g
/** The branches of Java's `{0,choice,0#no files|1#one file}`. */
const javaChoice = /(?:(?<=\ufffc),\s*choice\s*,|\|)\s*-?[\d.∞]+[#<≤]/g
/** In the MessageFormat of Java and of ICU. */
const doubledApostrophe = escapes("(?<=\\p{L})''(?=\\p{L})", () => "'")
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
  const options = {captureLocation: true, ignoreTag: true, requiresOtherClause: false}
  // In ICU an apostrophe can quote a brace. No translator who writes l'{name} means that, so it is tried second.
  visit(attempt(() => parse(text.replaceAll("'", '’'), options)) ?? parse(text, options))
  return found
}

/** A placeholder as it is written, and its sentence. */
export function placeholderIn(
  text: string,
  start: number,
  end: number
): Pick<Placeholder, 'written' | 'before' | 'after'> {
  const [before, after] = [text.slice(Math.max(0, start - contextLength), start), text.slice(end, end + contextLength)]
  return {
    written: text.slice(start, end),
    before: before.replace(/\s+/g, ' ').trimStart(),
    after: after.replace(/\s+/g, ' ').trimEnd()
  }
}

/** A string with its placeholders, plural syntax and tags taken apart. Throws if its plural syntax is broken. */
export function readMessage(written: PlacedText, traits: Traits): {texts: SourceText[]; placeholders: Placeholder[]} {
  const value = written.text.includes("''")
    ? within(written, placed(written.text, 0, written.text.length, doubledApostrophe))
    : written
  const {text} = value
  const placeholders: Placeholder[] = []
  if (!mayHaveSyntax.test(text)) return {texts: [{...value, ...traits}], placeholders}
  const note = (name: string, start: number, end: number): void =>
    void placeholders.push({
      name,
      ...placeholderIn(text, start, end),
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
    masked =
      masked.padEnd(start) +
      branch
        .replace(unnamed, asHole)
        .replace(mentionedTag, asHole)
        .replace(text.includes('choice') ? javaChoice : /(?!)/, (mark) => '|'.padEnd(mark.length))
        .replace(choosers.length > 0 ? /#/g : /(?!)/, hole)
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
    const {lang = traits.lang, isOff = traits.isOff} = sourceText
    const status = traits.status === 'shown' ? sourceText.status : traits.status
    return {
      ...within(value, sourceText),
      ...traits,
      lang,
      isOff,
      status,
      objection: sourceText.objection || traits.objection
    }
  })
  return {texts, placeholders}
}
