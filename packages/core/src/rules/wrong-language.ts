import {lastAtOrBefore} from '../support/collections.ts'
import {languageName} from '../tags/names.ts'
import type {PassageSpan} from '../text/passages.ts'
import type {Prose} from '../text/prose.ts'
import {openingOf} from '../text/text-run.ts'
import type {Passage} from '../types/observation.ts'
import {observationsOf} from '../types/problem.ts'
import type {Finding} from '../types/report.ts'
import type {Rule} from './rule.ts'
import {isOnFallbackPage, untranslatedAmong} from './wrong-language/untranslated.ts'

/** Up to this many failures, a list could leave so few that they are reported one by one. */
const maxShortPassage = 6

function passageAt(span: PassageSpan, prose: Prose): Passage {
  const {wrong} = prose.words
  const upTo = (position: number): number => lastAtOrBefore(wrong, position - 1, ({start}) => start) + 1
  const failed = wrong.slice(upTo(span.start), upTo(span.end))
  const text = prose.text.slice(span.start, span.end)
  return {
    type: 'passage',
    ...prose.useAt(span, span.start + openingOf(text).length),
    passesIn: span.tag,
    words: text.split(/\s+/).length,
    failures:
      failed.length > maxShortPassage
        ? {text, edges: failed.flatMap(({start, end}) => [start - span.start, end - span.start])}
        : failed.map((each) => prose.rejectionAt(each))
  }
}

function remedyFor({suggestions: [tag = ''], isUntranslated, isUnmarked, isFallback, key}: Finding): string {
  if (isFallback)
    return `the page is not yet translated, so have its layout add lang="${tag}" where it repeats the page's text`
  if (key !== undefined) return 'translate it'
  if (isUntranslated && isUnmarked) return 'give it its own language, with `lang` or `pageLanguages`'
  return isUntranslated ? `translate it, or have the layout mark it as ${languageName(tag)}` : `add lang="${tag}"`
}

export function wrongLanguageAdvice(finding: Finding): string {
  const {suggestions, lang, isUnmarked} = finding
  return `looks ${languageName(suggestions[0] ?? '')}, ${isUnmarked ? 'checked as' : 'marked'} ${lang}; ${remedyFor(finding)}`
}

export const wrongLanguage: Rule = {
  id: 'wrong-language',
  description: 'A passage in another language than the one it is marked as',
  help: 'Translate the passage, or give its element a `lang` attribute for the language that it is in.',
  heading: 'Passages in another language',
  noun: 'unmarked passage',
  cases: [
    {
      description: 'Several words in a row are wrong in the language that the page gives them, and right in another.',
      examples: [
        {wrong: 'Wir freuen uns auf Ihren Besuch.', word: 'Wir freuen uns auf Ihren', meant: 'de'},
        {right: '<span lang="de">Wir freuen uns auf Ihren Besuch.</span>'}
      ]
    }
  ],

  claim: (prose) => prose.passages.map((span) => ({type: 'passage', ...span, observe: () => passageAt(span, prose)})),

  decide(site) {
    const passages = observationsOf(site.observed, 'passage')
    const untranslated = untranslatedAmong(passages, site)
    return {
      problems: passages.map((each) => ({
        ...each,
        rule: 'wrong-language',
        suggestions: [each.observation.passesIn],
        isUntranslated: untranslated.has(each),
        isFallback: isOnFallbackPage(each, site)
      }))
    }
  },

  message: (finding) => `"${finding.word}…" ${wrongLanguageAdvice(finding)}`
}
