import {withCaseOf} from '../../languages/casing.ts'
import {allMatches} from '../../support/collections.ts'
import {isCapitalised} from '../../support/letters.ts'
import {isSentenceStart} from '../corrections.ts'
import type {SentenceCheck} from './sentence-check.ts'

export const wrongArticle: SentenceCheck = {
  kind: 'wrong-article',
  description: 'An English article does not fit the sound after it.',
  examples: [{wrong: 'It took a hour.', word: 'a hour', meant: 'an hour'}, {right: 'A user has an umbrella.'}],
  find: (prose) => {
    const {text, profile} = prose
    if (!profile.articles) return []
    return allMatches(text, profile.articles.pattern).flatMap(
      ({0: pair, 1: article = '', 2: word = '', index: start}) => {
        const end = start + pair.length
        const right = profile.articles!.before(word, article.toLowerCase(), prose.has)
        if (!right || right === article.toLowerCase() || prose.isAlone(start, start + article.length)) return []
        // Inside a sentence, a capital makes it a letter or a name: plan A.
        if (isCapitalised(article) && !isSentenceStart(text, start)) return []
        const replacement = withCaseOf(article.slice(0, 1), right) + pair.slice(article.length)
        // The `a` may as well be a stray one, and `an` a slip for `and` or `any`.
        return {start, end, reason: `"${right}" goes before this sound`, replacement, isSure: false}
      }
    )
  }
}
