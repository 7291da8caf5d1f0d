import {primaryLanguage} from '../../tags/match.ts'
import type {Run} from '../block.ts'

const latinStretch = /[!-~][!-~À-ɏ’]*/g

/** The English in a run of a language that has no spaces and no dictionary, and the rest of that run. */
export function borrowedEnglish(run: Run): {english: Run; rest: string} | undefined {
  if (
    !/^(?:zh|ja|th|yue|cmn)$/.test(primaryLanguage(run.language.tag!)) ||
    /-Latn\b/.test(run.language.tag!) ||
    !/[a-z]{2}/.test(run.text)
  )
    return undefined
  const text = run.text.replace(/[^\s!-~À-ɏ’\ufffc]/g, ' ')
  return {english: {...run, text, language: {...run.language, tag: 'en'}}, rest: run.text.replace(latinStretch, ' ')}
}
