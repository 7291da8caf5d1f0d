import type {Edit} from './edit.ts'
import type {FixRequest} from './fix-request.ts'
import type {Fixer} from './fixer.ts'

/** What to do about one request: write a replacement, leave the word, put it in a list, or stop altogether. */
export type Answer = {replacement: string} | 'skip' | 'list' | 'quit'

export interface Chooser {
  /** It is also asked about corrections that are not sure. */
  takesUnsure: boolean
  ask(request: FixRequest, edit: Edit, isSure: boolean): Promise<Answer>
}

/** What became of a request. One that is `refused` after it was offered had another suggestion chosen for it. */
export type Choice = {request: FixRequest; wasOffered: boolean} & (
  | {status: 'accepted'; edit: Edit}
  | {status: 'refused'; why: string}
  | {status: 'unsure' | 'skipped' | 'listed'}
)

function choiceOf(request: FixRequest, edit: Edit | string, wasOffered: boolean): Choice {
  return typeof edit === 'string'
    ? {request, wasOffered, status: 'refused', why: edit}
    : {request, wasOffered, status: 'accepted', edit}
}

/** Decides on each request in turn, and writes nothing. A word that is to be listed is not asked about again. */
export async function* chooseEdits(requests: FixRequest[], fixer: Fixer, chooser: Chooser): AsyncIterable<Choice> {
  const proposed = fixer.propose(requests)
  const listed = new Set<string>()
  for (const [index, request] of requests.entries()) {
    const [edit, {lang, word}] = [proposed[index]!, request.problems[0].observation]
    const isSure = request.problems.every(({fix}) => fix !== undefined)
    if (listed.has(`${lang} ${word}`)) continue
    if (typeof edit === 'string') yield choiceOf(request, edit, false)
    else if (!isSure && !chooser.takesUnsure) yield {request, wasOffered: false, status: 'unsure'}
    else {
      const answer = await chooser.ask(request, edit, isSure)
      if (answer === 'list') listed.add(`${lang} ${word}`)
      if (typeof answer === 'string')
        yield {request, wasOffered: true, status: answer === 'list' ? 'listed' : 'skipped'}
      else if (answer.replacement === request.replacement) yield choiceOf(request, edit, true)
      else yield choiceOf(request, fixer.propose([{...request, ...answer}])[0]!, true)
      if (answer === 'quit') return
    }
  }
}
