import {groupBy} from '../support/collections.ts'
import type {Edit} from './edit.ts'
import {type FixRequest, isNearMiss, isSure} from './fix-request.ts'
import type {Fixer} from './fixer.ts'

/** A place of a word, with its edit or why there is none. */
export interface Offer {
  request: FixRequest
  edit: Edit | string
}

/** What to do about a word: write a replacement, decide place by place, leave it, put it in a list, or stop altogether. */
export type Answer = {replacement: string} | 'each' | 'skip' | 'list' | 'quit'

/** Is asked once for each word, with all of its places. */
export type Chooser = (offers: Offer[]) => Promise<Answer>

export type Choice = {request: FixRequest} & (
  | {status: 'accepted'; edit: Edit}
  | {status: 'refused'; why: string}
  | {status: 'unsure' | 'skipped' | 'listed'}
)

/** Proves an edit for each request. That reads its source, so it is done only for those that may be written. */
export function offersFor(requests: FixRequest[], fixer: Fixer): Offer[] {
  return fixer.propose(requests).map((edit, index) => ({request: requests[index]!, edit}))
}

export function choiceOf({request, edit}: Offer): Choice {
  return typeof edit === 'string' ? {request, status: 'refused', why: edit} : {request, status: 'accepted', edit}
}

/** The order of the questions: sure corrections, other typos, grammar, what cannot be edited, and last the near misses. */
function turnOf(requests: FixRequest[], editable: Set<FixRequest>): number {
  const [problem] = requests[0]!.problems
  const isEditable = requests.some((request) => editable.has(request))
  if (isNearMiss(problem)) return isEditable ? 4 : 5
  if (!isEditable) return 3
  return isSure(requests[0]!) ? 0 : problem.rule === 'grammar' ? 2 : 1
}

/** Asks about each word in turn, and writes nothing. */
export async function* chooseEdits(all: FixRequest[], fixer: Fixer, ask: Chooser): AsyncIterable<Choice[]> {
  const byWord = groupBy(
    all,
    // Whether "have" should be "has" depends on its sentence.
    ({
      problems: [
        {
          rule,
          observation: {lang, word, before, after}
        }
      ],
      replacement
    }) => `${lang} ${word} ${replacement} ${rule === 'grammar' ? `${before.slice(-30)} ${after.slice(0, 30)}` : ''}`
  )
  const editable = new Set(
    offersFor(all, fixer).flatMap(({request, edit}) => (typeof edit === 'string' ? [] : request))
  )
  const waiting: FixRequest[][] = [...byWord.values()].sort((a, b) => turnOf(a, editable) - turnOf(b, editable))
  let hasQuit = false
  for (let requests = waiting.shift(); requests; requests = waiting.shift()) {
    const offers: Offer[] = hasQuit ? [] : offersFor(requests, fixer)
    const answer: Answer = hasQuit ? 'skip' : await ask(offers)
    hasQuit ||= answer === 'quit'
    if (answer === 'each') waiting.unshift(...requests.map((request) => [request]))
    else if (typeof answer === 'string')
      yield requests.map((request) => ({request, status: answer === 'list' ? 'listed' : 'skipped'}))
    else if (answer.replacement === requests[0]!.replacement) yield offers.map(choiceOf)
    else
      yield offersFor(
        requests.map((request) => ({...request, ...answer})),
        fixer
      ).map(choiceOf)
  }
}
