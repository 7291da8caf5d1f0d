import type {GrammarSettings} from '../options/settings.ts'
import {groupBy} from '../support/collections.ts'
import {lazyByKey} from '../support/lazy.ts'
import {bestMatch, matchesRange, primaryLanguage} from '../tags/match.ts'
import {parseTag} from '../tags/parse.ts'
import {BatchSender, inBatches} from './batches.ts'
import {GrammarServer, ServerFault} from './server.ts'
import type {Gaps, KnownAnswers, Question} from './types.ts'

/** More would not make a server on the same machine quicker, and a shared one has other users. */
const requestsAtOnce = 4
/** So that a long first run which is cut off has not been for nothing. */
const saveMilliseconds = 20_000

export type OnAnswers = (done: number, total: number) => void

/** Our spelling takes bare `pt` for Brazilian and the server for European. It knows Valencian only with a region. */
function varietyOf(tag: string): string {
  if (matchesRange(tag, 'ca-valencia')) return 'ca-ES-valencia'
  return primaryLanguage(tag) === 'pt' && !parseTag(tag)?.region ? 'pt-BR' : tag
}

/** The code under which a server knows a tag's language, by BCP 47 lookup. */
export function codeFor(tag: string, languages: Map<string, string>): string | undefined {
  return languages.get(bestMatch(varietyOf(tag), languages.keys()) ?? '')
}

/** Gets the answers to some questions into `known`, and says which got none. A server's failure never makes it throw. */
export async function ask(
  questions: Question[],
  settings: GrammarSettings,
  known: KnownAnswers,
  onAnswers?: OnAnswers
): Promise<Gaps & {isDown?: boolean}> {
  const server = new GrammarServer(settings)
  const languages = await server
    .languages()
    .catch((error) => (error instanceof ServerFault ? error : Promise.reject(error)))
  if (languages instanceof ServerFault)
    return {unsupported: [], failed: questions, fault: languages.message, isDown: true}

  const codeOf = lazyByKey((tag: string) => codeFor(tag, languages))
  const byCode = groupBy(questions, ({lang}) => codeOf(lang))
  const unsupported: Question[] = byCode.get(undefined) ?? []
  const batches = [...byCode].flatMap(([code, own]) =>
    code ? inBatches(own.map(({id, text}) => ({id, text: text()}))).map((batch) => ({code, batch})) : []
  )
  const [sender, total] = [new BatchSender(server), questions.length - unsupported.length]
  let [done, savedAt] = [0, Date.now()]

  async function work(): Promise<void> {
    for (let next = batches.shift(); next; next = batches.shift()) {
      const answers = await sender.send(
        next.batch.map(({text}) => text),
        next.code
      )
      for (const [index, matches] of answers.entries()) if (matches) known.set(next.batch[index]!.id, matches)
      done += answers.length
      onAnswers?.(done, total)
      if (Date.now() - savedAt < saveMilliseconds) continue
      known.save()
      savedAt = Date.now()
    }
  }

  if (total > 0) onAnswers?.(0, total)
  await Promise.all(Array.from({length: requestsAtOnce}, work))
  known.save()
  const failed = questions.filter(({id, lang}) => codeOf(lang) && !known.get(id))
  return {unsupported, failed, fault: sender.fault, isDown: sender.hasGivenUp}
}
