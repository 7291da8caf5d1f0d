import type {Gaps, Question} from '../../grammar/types.ts'
import {groupBy} from '../../support/collections.ts'
import {lazy} from '../../support/lazy.ts'
import {count} from '../../support/numbers.ts'
import {languageName} from '../../tags/names.ts'
import type {Notice} from '../../types/report.ts'

const words = lazy(() => new Intl.Segmenter('und', {granularity: 'word'}))

/** Finding the words of a script without spaces is slow, so other text is counted by its spaces. */
function wordCount(text: string): number {
  return /\p{Lo}{8}/u.test(text)
    ? [...words().segment(text)].filter(({isWordLike}) => isWordLike).length
    : text.split(' ').length
}

function extentOf(questions: Question[]): string {
  const total = questions.reduce((sum, {text}) => sum + wordCount(text()), 0)
  return `${count(total, 'word')} in ${count(questions.length, 'paragraph')}`
}

/** Says how much text went without a check of its grammar, and why. */
export function noticesOn({unsupported, failed, fault}: Gaps, server: string): Notice[] {
  const notices = [...groupBy(unsupported, ({lang}) => lang)].map(
    ([lang, own]): Notice => ({
      rule: 'no-grammar',
      lang,
      message: `The grammar server does not know ${languageName(lang)} (${lang}), so the grammar of ${extentOf(own)} went unchecked.`
    })
  )
  if (failed.length === 0) return notices
  const message = `The grammar of ${extentOf(failed)} went unchecked, as the server at ${server} failed: ${fault}. The next run sends that text again.`
  return [{rule: 'grammar-unavailable', message}, ...notices]
}
