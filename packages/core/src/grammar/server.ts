// LanguageTool's HTTP interface. A reply could repeat the account's key, so no fault quotes one, and matches are cleared of it.
import {setTimeout as wait} from 'node:timers/promises'
import * as v from 'valibot'
import {profileOf} from '../languages/profiles/index.ts'
import type {GrammarSettings} from '../options/settings.ts'
import {attempt, LangspellError} from '../support/errors.ts'
import {fetchFault, maxRetrySeconds, retrySeconds} from '../support/http.ts'
import {ruleFields} from './quiet-rules.ts'
import type {Match} from './types.ts'

/** The server gave no answer. `too-large` and `text` may be down to what was sent, so less text could get one. */
export class ServerFault extends Error {
  readonly blame: 'server' | 'text' | 'too-large'

  constructor(message: string, blame: ServerFault['blame'] = 'server') {
    super(message)
    this.blame = blame
  }
}

/** With no `Retry-After`, the waits double from a second, and so outlast a limit that counts by the minute. */
const maxRetries = 6
const maxSuggestions = 3
const maxTextLength = 300
const hiddenKey = '[key]'

const index = v.pipe(v.number(), v.safeInteger(), v.minValue(0))
const id = v.pipe(v.string(), v.regex(/^[^\s\p{C}]{1,200}$/u))
const languagesReply = v.pipe(v.array(v.object({code: v.string(), longCode: v.string()})), v.nonEmpty())
const checkReply = v.object({
  warnings: v.optional(v.object({incompleteResults: v.optional(v.boolean())})),
  matches: v.array(
    v.object({
      offset: index,
      length: index,
      message: v.string(),
      replacements: v.optional(v.array(v.object({value: v.optional(v.string(), '')})), []),
      rule: v.object({id, issueType: v.optional(v.string(), ''), category: v.object({id: v.optional(v.string(), '')})})
    })
  )
})

const notLanguageTool = "its answer is not LanguageTool's"

/** A paid account's name and key, which no option holds, so that they are not committed. */
export function accountIn(env: NodeJS.ProcessEnv): {username: string; apiKey: string} | undefined {
  const {LANGSPELL_GRAMMAR_USERNAME: username, LANGSPELL_GRAMMAR_API_KEY: apiKey} = env
  if (username && apiKey) return {username, apiKey}
  if (!username && !apiKey) return undefined
  throw new LangspellError('Set both LANGSPELL_GRAMMAR_USERNAME and LANGSPELL_GRAMMAR_API_KEY, or neither.')
}

function faultOf(status: number): ServerFault {
  const said = `it answered ${status}`
  if (status === 413) return new ServerFault(`${said}, as the text is too long for it`, 'too-large')
  if (status === 429) return new ServerFault(`${said}, and went on limiting requests`)
  if (status === 503) return new ServerFault(`${said}, and stayed busy`)
  if (status === 401 || status === 403) {
    const variables = 'LANGSPELL_GRAMMAR_USERNAME and LANGSPELL_GRAMMAR_API_KEY'
    return new ServerFault(
      accountIn(process.env)
        ? `${said} to the account in ${variables}. A server of your own takes no account, so unset them for one. With a paid account, the key is wrong or the day's quota is used up`
        : `${said}. An account goes in ${variables}`
    )
  }
  if (status < 400) return new ServerFault('it redirects. Text is sent only to the address that was named')
  // A server with `maxErrorsPerWordRate` answers 400 to a request for the sake of one paragraph.
  return new ServerFault(said, status === 400 || status === 500 ? 'text' : 'server')
}

function parseWithoutKey(json: string): unknown {
  const key = accountIn(process.env)?.apiKey
  const hide = (text: string): string =>
    text.replaceAll(key!, hiddenKey).replaceAll(encodeURIComponent(key!), hiddenKey)
  return JSON.parse(json, key ? (_name, value) => (typeof value === 'string' ? hide(value) : value) : undefined)
}

function shortened(text: string): string {
  return text.length > maxTextLength ? `${text.slice(0, maxTextLength).replace(/\s\S{0,30}$|\p{Cs}$/u, '')}…` : text
}

interface Answer {
  response: Response
  text: string
}

/** A full queue answers a bare 503, and LanguageTool never says how long to wait. */
function isBusy({response: {status}}: Answer): boolean {
  return status === 429 || status === 503
}

/** Sends a request that was refused again, after longer and longer pauses, until the server takes it. */
async function retry(send: () => Promise<Answer>, refused: Answer): Promise<Answer> {
  let answer = refused
  for (let retries = 0; isBusy(answer); retries++) {
    const pause = retrySeconds(answer.response, 2 ** retries) ?? 2 ** retries
    if (pause > maxRetrySeconds || retries === maxRetries) throw faultOf(answer.response.status)
    await wait(pause * 1000)
    answer = await send()
  }
  return answer
}

export class GrammarServer {
  readonly #settings: GrammarSettings
  /** A server's limiter counts the requests that it refuses too. So only one request tries again, and the others wait for it. */
  #probe: Promise<Answer> | undefined

  constructor(settings: GrammarSettings) {
    this.#settings = settings
  }

  /** Each tag that the server takes, with the code to send for it. `sk` is listed only as `sk-SK`. */
  async languages(): Promise<Map<string, string>> {
    const listed = await this.#request('languages', languagesReply)
    const general = listed.toReversed().map(({code, longCode}) => [code, longCode] as const)
    return new Map([...general, ...listed.map(({longCode}) => [longCode, longCode] as const)])
  }

  async check(text: string, language: string): Promise<Match[]> {
    const fields = {language, text, ...ruleFields(this.#settings, profileOf(language)), ...accountIn(process.env)}
    const {matches, warnings} = await this.#request('check', checkReply, new URLSearchParams(fields))
    if (warnings?.incompleteResults) throw new ServerFault('it gave only a part of its answer', 'text')
    if (matches.some(({offset, length}) => offset + length > text.length))
      throw new ServerFault(notLanguageTool, 'text')
    return matches.map(({offset, length, message, replacements, rule}) => ({
      start: offset,
      end: offset + length,
      id: rule.id,
      category: rule.category.id,
      issueType: rule.issueType,
      message: shortened(message.replace(/\s+/g, ' ').trim()),
      suggestions: replacements
        .map(({value}) => value)
        .filter((value) => /^\P{Cc}+$/u.test(value) && value.length <= maxTextLength && !value.includes(hiddenKey))
        .slice(0, maxSuggestions)
    }))
  }

  async #request<Reply>(name: string, shape: v.GenericSchema<unknown, Reply>, body?: URLSearchParams): Promise<Reply> {
    const {response, text} = await this.#whenNotBusy(() => this.#send(name, body))
    if (!response.ok) throw faultOf(response.status)
    const {success, output} = v.safeParse(
      shape,
      attempt(() => parseWithoutKey(text))
    )
    if (success) return output
    throw new ServerFault(notLanguageTool)
  }

  async #whenNotBusy(send: () => Promise<Answer>): Promise<Answer> {
    while (this.#probe) await this.#probe
    const answer = await send()
    if (!isBusy(answer)) return answer
    if (this.#probe) return this.#whenNotBusy(send)
    this.#probe = retry(send, answer).finally(() => {
      this.#probe = undefined
    })
    return this.#probe
  }

  async #send(name: string, body?: URLSearchParams): Promise<Answer> {
    const {server, timeout} = this.#settings
    try {
      const response = await fetch(`${server}/v2/${name}`, {
        method: body ? 'POST' : 'GET',
        body,
        headers: {accept: 'application/json', 'user-agent': 'langspell'},
        redirect: 'manual',
        signal: AbortSignal.timeout(timeout * 1000)
      })
      return {response, text: await response.text()}
    } catch (error) {
      throw new ServerFault(fetchFault(error as Error, timeout))
    }
  }
}
