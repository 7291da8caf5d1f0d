import {randomBytes} from 'node:crypto'
import type {IncomingMessage} from 'node:http'
import path from 'node:path'
import * as v from 'valibot'
import {pagePathOf} from '../documents/find-pages.ts'
import {type HostLogger, plain} from '../report/formats/terminal.ts'
import {locationText} from '../report/wording.ts'
import {isInside} from '../support/paths.ts'
import {canonicalize} from '../tags/canonical.ts'
import type {CheckerThread} from './checker-thread.ts'
import {openInEditor} from './editor.ts'
import {type AllowedHosts, assertOwnPage, assertToken, Refusal, readBody} from './guards.ts'
import type {EditOutcome, OverlayFinding, Routes} from './protocol.ts'

export interface RouteOptions {
  /** The path that the site is served under, with a slash at each end. */
  base: string
  logger: HostLogger
  /** A folder whose pages the host serves untouched, so that they need the client added here. */
  publicDir?: string
  allowedHosts?: AllowedHosts
  /** The `allowedOrigins` option. */
  allowedOrigins?: readonly string[]
  /** The source file of a page, by its path within the site. */
  sourceOf?(page: string): string | undefined
}

const maxPageBytes = 16 * 1024 * 1024
const maxActionBytes = 4096

const position = v.pipe(v.number(), v.safeInteger(), v.minValue(1))
const checkBody = v.object({
  pathname: v.pipe(v.string(), v.maxLength(4096)),
  contentLanguage: v.optional(v.string()),
  page: v.unknown(),
  suggestUnknown: v.optional(v.boolean(), false),
  waitsForGrammar: v.optional(v.boolean())
})
const addBody = v.object({
  word: v.string(),
  lang: v.pipe(
    v.string(),
    v.check((tag) => canonicalize(tag) !== undefined)
  ),
  everywhere: v.boolean()
})
const replaceBody = v.strictObject({id: v.string(), suggestion: v.pipe(v.number(), v.safeInteger(), v.minValue(0))})
const undoBody = v.strictObject({undoId: v.string()})
const openBody = v.object({file: v.string(), line: position, column: position})

/** Answers the overlay's requests, or throws. */
export function createRoutes(
  checker: CheckerThread,
  options: RouteOptions
): (name: string, request: IncomingMessage) => Promise<object> {
  const token = randomBytes(24).toString('hex')
  /** Only a file that was shown as the source of a finding may be opened. */
  const shownFiles = new Set<string>()
  const logged = new Set<string>()

  function note({rule, severity, word, lang, suggestions, source}: OverlayFinding, pathname: string): void {
    if (source) shownFiles.add(source.file)
    const key = `${lang} ${word} ${source?.file ?? pathname}`
    if (severity !== 'error' || logged.has(key)) return
    logged.add(key)
    const advice = suggestions.length > 0 ? ` → ${suggestions.join(', ')}` : ''
    options.logger.warn(plain(`${source ? locationText(source) : pathname}  ${word}${advice}  (${rule}, ${lang})`))
  }

  function told(outcome: EditOutcome): EditOutcome {
    if (!('done' in outcome)) return outcome
    options.logger.info(plain(outcome.done))
    // Hosts watch what they transform, and not what they serve as it is.
    return {
      ...outcome,
      needsReload: Boolean(options.publicDir) && isInside(options.publicDir!, path.resolve(outcome.file))
    }
  }

  const routes: {[Name in keyof Routes]: (request: IncomingMessage) => Promise<Routes[Name]['response']>} = {
    session: async () => ({token}),
    status: () => checker.call('status'),
    async check(request) {
      const {pathname, page, ...how} = await readBody(request, checkBody, maxPageBytes)
      const pagePath = pagePathOf(pathname, options.base)
      const source = options.sourceOf?.(pagePath)
      const where = {sitePath: pagePath, source: source && path.resolve(source)}
      const response = await checker.call('check', {...where, snapshot: page, ...how})
      for (const finding of response.findings) note(finding, pathname)
      return response
    },
    async add(request) {
      const body = await readBody(request, addBody, maxActionBytes)
      const outcome = await checker.call('add', body).catch((error: Error) => {
        throw error.message.startsWith('Cannot add') ? new Refusal(400, error.message) : error
      })
      return told(outcome)
    },
    replace: async (request) =>
      told(await checker.call('replace', await readBody(request, replaceBody, maxActionBytes))),
    undo: async (request) => told(await checker.call('undo', await readBody(request, undoBody, maxActionBytes))),
    async open(request) {
      const {file, line, column} = await readBody(request, openBody, maxActionBytes)
      if (!shownFiles.has(file)) throw new Refusal(403, 'That file is not the source of a finding.')
      openInEditor(path.resolve(file), line, column)
      return {}
    }
  }

  return async (name, request) => {
    if (!Object.hasOwn(routes, name)) throw new Refusal(404, 'There is no such route.')
    assertOwnPage(request, options.allowedHosts, options.allowedOrigins ?? [])
    if (name !== 'session') assertToken(request, token)
    return routes[name as keyof Routes](request)
  }
}
