import {readFileSync} from 'node:fs'
import type {IncomingMessage, OutgoingHttpHeaders, ServerResponse} from 'node:http'
import path from 'node:path'
import {pagePathOf} from '../documents/find-pages.ts'
import {markup} from '../report/formats/markup.ts'
import {plainLines} from '../report/formats/terminal.ts'
import {prepareBuild} from '../run/prepare-build.ts'
import {readAsset} from '../support/assets.ts'
import {attempt, causeOf} from '../support/errors.ts'
import {isInside} from '../support/paths.ts'
import {startChecker} from './checker-thread.ts'
import type {DevSetup} from './dev-checker.ts'
import {isOwnHost, Refusal} from './guards.ts'
import {routePrefix} from './protocol.ts'
import {createRoutes, type RouteOptions} from './routes.ts'

export interface DevHost extends DevSetup, RouteOptions {
  /** The headers that the host would send with the pages of `publicDir`. */
  headers?: OutgoingHttpHeaders
  /** Add the client to every page. For a host that has no hook for it, and sends each page as one string. */
  injectsEverywhere?: boolean
}

export interface DevOverlay {
  /** The module that the host must load on each page. */
  clientUrl: string
  middleware(request: IncomingMessage, response: ServerResponse, next: () => void): void
  close(): Promise<void>
}

function send(
  response: ServerResponse,
  status: number,
  type: string,
  body: string | Uint8Array,
  headers: OutgoingHttpHeaders = {}
): void {
  response.statusCode = status
  response.setHeader('Content-Type', type)
  response.setHeader('Cache-Control', 'no-store')
  response.setHeader('X-Content-Type-Options', 'nosniff')
  for (const [name, value] of Object.entries(headers)) if (value !== undefined) response.setHeader(name, value)
  // The rest of a refused body is not worth reading.
  if (status === 413 && response.req.httpVersionMajor === 1) response.setHeader('Connection', 'close')
  response.end(body)
}

function isNavigation({method, headers}: IncomingMessage): boolean {
  return (
    method === 'GET' &&
    (headers['sec-fetch-mode'] ?? 'navigate') === 'navigate' &&
    String(headers.accept).includes('text/html')
  )
}

function appendOnEnd(response: ServerResponse, tag: string): void {
  const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse
  response.end = (body?: unknown, ...rest: unknown[]) => {
    const isPage =
      response.statusCode === 200 &&
      !response.headersSent &&
      String(response.getHeader('Content-Type')).startsWith('text/html')
    return end(isPage && typeof body === 'string' ? body + tag : body, ...rest)
  }
}

function readPublicPage(folder: string, page: string): Buffer | undefined {
  const file = path.join(folder, page)
  return isInside(folder, file) ? attempt(() => readFileSync(file)) : undefined
}

/** The server side of the overlay, or `undefined` if it is turned off. Bad options are shown, and do not stop the host. */
export async function startOverlay(host: DevHost): Promise<DevOverlay | undefined> {
  const {options, root, sourceFolders, outputFolders, pageLanguages, logger} = host
  const settings = await prepareBuild(options, root).catch((error) => void logger.warn(plainLines(causeOf(error))))
  if (!(settings ? settings.overlay : options?.overlay !== false)) return undefined

  const allowedOrigins = settings?.allowedOrigins ?? []
  const base = `/${host.base}/`.replace(/\/+/g, '/')
  const checker = startChecker({options, root, sourceFolders, outputFolders, pageLanguages})
  const answer = createRoutes(checker, {...host, base, allowedOrigins})
  const clientUrl = `${base}${routePrefix}client.js`
  const tag = markup`<script type="module" async src="${clientUrl}"></script>`.source

  function middleware(request: IncomingMessage, response: ServerResponse, next: () => void): void {
    const pathname = (request.url ?? '').split('?', 1)[0]!
    // Some hosts have taken the base off by now. The extension keeps their trailing-slash rules away.
    const name = pathname.split(`/${routePrefix}`)[1]
    const reply = (status: number, body: object): void =>
      send(response, status, 'application/json', JSON.stringify(body))
    if (name === 'client.js')
      send(response, 200, 'text/javascript; charset=utf-8', readAsset('browser/overlay-client.js'))
    else if (name !== undefined) {
      answer(name.replace(/\.json$/, ''), request).then(
        (body) => reply(200, body),
        (error) => reply(error instanceof Refusal ? error.status : 500, {error: causeOf(error)})
      )
    } else {
      const mayBePublic =
        host.publicDir &&
        isNavigation(request) &&
        /\.html?$/.test(pathname) &&
        isOwnHost(request, host.allowedHosts, allowedOrigins)
      const page = mayBePublic && readPublicPage(host.publicDir!, pagePathOf(pathname, base))
      if (host.injectsEverywhere && isNavigation(request)) appendOnEnd(response, tag)
      if (page && !page.includes(0))
        send(response, 200, 'text/html', Buffer.concat([page, Buffer.from(tag)]), host.headers)
      else next()
    }
  }

  return {clientUrl, middleware, close: checker.close}
}
