import {lowerCase} from '../../languages/casing.ts'
import {functionWordsOf} from '../../languages/vocabularies/common-words.ts'
import {jargon} from '../../languages/vocabularies/names-and-terms.ts'
import {allMatches} from '../../support/collections.ts'
import {isCapitalised} from '../../support/letters.ts'
import type {Prose} from '../../text/prose.ts'
import type {SentenceCheck, TypoCorrection} from './sentence-check.ts'

const joined = /[.,!?](?=[A-Za-zÀ-ÿА-я])/g
const wordBefore = /(?:^|[\p{L},] +)(\p{L}?\p{Ll}{2,30})$/u
const wordAfter = /^(\p{L}\p{Ll}{0,30}(?:['’]\p{Ll}+)?)(,? \p{L}|[.,]?$|[.,] )/u

/** A word that only programmers know is most likely the name of a module. */
function jargonOnly(word: string, has: Prose['has']): boolean {
  return !has(word) && (word.length < 5 || jargon().has(word.toLowerCase()))
}

export const lostSpace: SentenceCheck = {
  kind: 'lost-space',
  description: 'Two words have only a full stop or a comma between them.',
  examples: [
    {wrong: 'We rest at home.Then we go.', word: 'home.Then', meant: 'home. Then'},
    {right: 'Use the threading.Thread class.'}
  ],
  find: ({text, profile: {language, sentenceOpeners}, has, words: {judge}}) =>
    allMatches(text, joined).flatMap(({0: mark, index}): TypoCorrection[] => {
      const lead = text.slice(Math.max(0, index - 40), index).replace(/\s/g, ' ')
      const [, left] = wordBefore.exec(lead) ?? []
      const [, right, following = ''] = wordAfter.exec(text.slice(index + 1, index + 41).replace(/\s+/g, ' ')) ?? []
      if (!left || !right || !has(right)) return []
      const key = lowerCase(right, language)
      const isOpener = functionWordsOf(language).has(key) || sentenceOpeners?.has(key)
      const goesOn = /^,? \p{L}/u.test(following)
      const isInSentence = lead.trim() !== left
      // Otherwise it may be a member of a class, a file name, or a list of values.
      const isProse =
        mark === ','
          ? isInSentence &&
            has(left) &&
            (isOpener ? goesOn && !isCapitalised(right) : right.length > 3 && left.length > 3 && goesOn)
          : isInSentence && isCapitalised(right) && isOpener && /^,? \p{Ll}/u.test(following) && !jargonOnly(left, has)
      if (!isProse) return []
      const [start, end] = [index - left.length, index + 1 + right.length]
      const correction = {reason: 'a space is missing', isSure: Boolean(isOpener) && has(left)}
      const rejected = judge.judge(text, start, index) === 'wrong' ? {start, end: index} : undefined
      return has(left)
        ? [{...correction, start, end, replacement: `${left}${mark} ${right}`}]
        : [{...correction, start: index, end, replacement: `${mark} ${right}`, rejected}]
    })
}
