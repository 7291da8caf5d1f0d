import {timingSafeEqual} from 'node:crypto'
import type {IncomingMessage} from 'node:http'
import {isIP} from 'node:net'
import * as v from 'valibot'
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

/** A public name that points here could be anybody's, and its pages would count as the same origin. */
export function isOwnHost(request: IncomingMessage, allowed: AllowedHosts = []): boolean {
  const name = hostOf(request)
    .replace(/:\d+$/, '')
    .replace(/^\[|\]$/g, '')
  if (allowed === true || isIP(name)) return true
  return ['.localhost', '.local', '.test', ...allowed].some((host) =>
    host.startsWith('.') ? `.${name}`.endsWith(host) : name === host
  )
}

export function assertOwnPage(request: IncomingMessage, allowed: AllowedHosts | undefined): void {
  if (request.method !== 'POST') throw new Refusal(405, 'Only POST is allowed.')
  if (!isOwnHost(request, allowed))
    throw new Refusal(
      403,
      'The overlay only answers on localhost, an IP address, or a host that the dev server allows.'
    )
  const {origin = '', 'sec-fetch-site': site = 'same-origin'} = request.headers
  if (origin.toLowerCase().replace(/^https?:\/\//, '') !== hostOf(request) || origin === '' || site !== 'same-origin') {
    throw new Refusal(403, "The request does not come from this dev server's own pages.")
  }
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
    if (bytes > maxBytes)
      throw new Refusal(413, `The request is over the limit of ${maxBytes.toLocaleString('en')} bytes.`)
    chunks.push(chunk)
  }
  try {
    return v.parse(schema, JSON.parse(Buffer.concat(chunks).toString()))
  } catch {
    throw new Refusal(400, 'The request is not in the expected form.')
  }
}
