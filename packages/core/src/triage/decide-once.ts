// An edit changes the evidence on few words. Each decision is kept with the questions that it asked of the site, and
// stands for as long as the word's uses and the answers are the same.
import {digest} from '../support/digest.ts'
import {ensure} from '../support/lazy.ts'
import type {Decision} from '../types/problem.ts'
import {decideOnWord} from './decide.ts'
import type {RejectedWord} from './rejected-words.ts'
import type {SiteWords} from './site-words.ts'

/** All that a decision may know of its site is behind these methods. `real` is the same on every site. */
type Method = Exclude<keyof SiteWords, 'real' | 'rejected'>
type Question = [method: Method, ...values: unknown[]]

/** More uses than this say nothing new, and how often a word is written is a question of its own. */
const maxUses = 12

function ask(site: SiteWords, [method, ...values]: Question): unknown {
  return Reflect.apply(site[method], site, values)
}

function noting(site: SiteWords, asked: Map<string, {question: Question; answer: unknown}>): SiteWords {
  return new Proxy(site, {
    get(_, name: Method | 'real') {
      if (name === 'real') return site.real
      if (name === 'keyOf') return (word: string) => site.keyOf(word)
      return (...values: unknown[]) => {
        const question: Question = [name, ...values]
        return ensure(asked, question.join(), () => ({question, answer: ask(site, question)})).answer
      }
    }
  })
}

/** What `decideOnWord` says of a word's first uses, from the last run where it can be. */
export function decideOnce({word, key, rejections}: RejectedWord, site: SiteWords, suggestUnknown: boolean): Decision {
  const rejected = {word, key, rejections: rejections.slice(0, maxUses)}
  const proofOf = (answers: unknown[]): string => digest(JSON.stringify([rejected, suggestUnknown, answers]))
  return site.real.remember(
    'decision',
    word,
    () => {
      const asked = new Map<string, {question: Question; answer: unknown}>()
      const decision = decideOnWord(rejected, noting(site, asked), suggestUnknown)
      const all = [...asked.values()]
      return {decision, questions: all.map(({question}) => question), proof: proofOf(all.map(({answer}) => answer))}
    },
    ({questions, proof}) => proof === proofOf(questions.map((question) => ask(site, question)))
  ).decision
}
