import {type Routes, tokenHeader} from '../../dev/protocol.ts'

/** The server answered, and said what went wrong. Any other failure means that it is not running. */
export class ServerFault extends Error {}

export function causeOf(error: unknown): string {
  return error instanceof ServerFault ? error.message : 'the dev server does not answer'
}

async function post(name: keyof Routes, body: string, token = ''): Promise<Response> {
  const headers = {'Content-Type': 'application/json', [tokenHeader]: token}
  // A page's own referrer policy could otherwise blank the Origin header.
  return fetch(new URL(`${name}.json`, import.meta.url), {method: 'POST', headers, body, referrerPolicy: 'same-origin'})
}

async function read<Body>(response: Response): Promise<Body> {
  const body = await response.json()
  if (!response.ok) throw new ServerFault(body.error)
  return body
}

async function newToken(): Promise<string> {
  return (await read<Routes['session']['response']>(await post('session', '{}'))).token
}

/** Asked for while the page is still loading. */
let token = newToken().catch(() => '')

export async function ask<Name extends keyof Routes>(
  name: Name,
  request: Routes[Name]['request']
): Promise<Routes[Name]['response']> {
  const body = JSON.stringify(request)
  const response = await post(name, body, await token)
  if (response.status !== 403) return read(response)
  // A restarted server has a new token.
  token = Promise.resolve(await newToken())
  return read(await post(name, body, await token))
}

let header: {url: string; value: Promise<string | undefined>} | undefined

/** A script cannot see the headers of its own page, so they are asked for again, and only when they could matter. */
export async function contentLanguage(): Promise<string | undefined> {
  if (document.documentElement.hasAttribute('lang')) return undefined
  const url = location.pathname + location.search
  if (header?.url !== url) {
    const value = fetch(location.href, {method: 'HEAD', headers: {Accept: 'text/html'}, cache: 'no-store'}).then(
      ({headers}) => headers.get('Content-Language') ?? undefined,
      () => undefined
    )
    header = {url, value}
  }
  return header.value
}
