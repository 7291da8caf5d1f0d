import {timingSafeEqual} from 'node:crypto'
import type {IncomingMessage} from 'node:http'
import {isIP} from 'node:net'
import * as v from 'valibot'
import {withCommas} from '../support/numbers.ts'
import {tokenHeader} from './protocol.ts'

/** A request that gets a status other than 200. */
export class Refusal extends Error {
  readonly status: number

  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

/** As Vite's `server.allowedHosts`: names, of which one that starts with a dot covers its subdomains, or `true`. */
export type AllowedHosts = readonly string[] | true

function hostOf({headers}: IncomingMessage): string {
  return String(headers[':authority'] ?? headers.host ?? '').toLowerCase()
}

function isLocal(host: string, allowed: readonly string[] = []): boolean {
  const name = host.replace(/:\d+$/, '').replace(/^\[|\]$/g, '')
  return (
    isIP(name) !== 0 ||
    ['.localhost', '.local', '.test', ...allowed].some((each) =>
      each.startsWith('.') ? `.${name}`.endsWith(each) : name === each
    )
  )
}

function withoutScheme(origin: string): string {
  return origin.replace(/^https?:\/\//, '')
}

/** A public name that points here could be anybody's, and its pages would count as the same origin. */
export function isOwnHost(
  request: IncomingMessage,
  allowed: AllowedHosts | undefined,
  origins: readonly string[]
): boolean {
  const host = hostOf(request)
  return allowed === true || isLocal(host, allowed) || origins.map(withoutScheme).includes(host)
}

export function assertOwnPage(
  request: IncomingMessage,
  allowed: AllowedHosts | undefined,
  origins: readonly string[]
): void {
  if (request.method !== 'POST') throw new Refusal(405, 'Only POST is allowed.')
  const advice =
    "If a proxy is in front of it, add the address in your browser, such as https://dev.example.com, to langspell's `allowedOrigins` option and restart."
  if (!isOwnHost(request, allowed, origins))
    throw new Refusal(
      403,
      `The overlay only answers on localhost, an IP address, or a host that the dev server allows. ${advice}`
    )
  const {origin: written = '', 'sec-fetch-site': site = 'same-origin'} = request.headers
  const [origin, host] = [written.toLowerCase(), hostOf(request)]
  // A proxy may rewrite Host or Origin to the server's own address, and leave the other as the browser sent it.
  const isProxied =
    origins.includes(origin) ||
    (origins.map(withoutScheme).includes(host) &&
      /^https?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/.test(origin))
  if (site !== 'same-origin' || origin === '' || (withoutScheme(origin) !== host && !isProxied))
    throw new Refusal(403, `The request does not come from this dev server's own pages. ${advice}`)
}

export function assertToken(request: IncomingMessage, token: string): void {
  const given = Buffer.from(String(request.headers[tokenHeader] ?? ''))
  if (given.length !== token.length || !timingSafeEqual(given, Buffer.from(token)))
    throw new Refusal(403, 'The token is missing or out of date.')
}

export async function readBody<Schema extends v.GenericSchema>(
  request: IncomingMessage,
  schema: Schema,
  maxBytes: number
): Promise<v.InferOutput<Schema>> {
  const chunks: Buffer[] = []
  let bytes = 0
  for await (const chunk of request.iterator({destroyOnReturn: false})) {
    bytes += chunk.length
    if (bytes > maxBytes) throw new Refusal(413, `The request is over the limit of ${withCommas(maxBytes)} bytes.`)
    chunks.push(chunk)
  }
  try {
    return v.parse(schema, JSON.parse(Buffer.concat(chunks).toString()))
  } catch {
    throw new Refusal(400, 'The request is not in the expected form.')
  }
}
