import {type Routes, tokenHeader} from '../../dev/protocol.ts'

/** The server answered, and said what went wrong. Any other failure means that it is not running. */
export class ServerFault extends Error {}

let token: string | undefined

async function post(name: keyof Routes, body: string): Promise<Response> {
  const headers = {'Content-Type': 'application/json', [tokenHeader]: token ?? ''}
  // A page's own referrer policy could otherwise blank the Origin header.
  return fetch(new URL(`${name}.json`, import.meta.url), {method: 'POST', headers, body, referrerPolicy: 'same-origin'})
}

async function read<Body>(response: Response): Promise<Body> {
  const body = await response.json()
  if (!response.ok) throw new ServerFault(body.error)
  return body
}

export async function ask<Name extends keyof Routes>(
  name: Name,
  request: Routes[Name]['request']
): Promise<Routes[Name]['response']> {
  const body = JSON.stringify(request)
  const first = token === undefined ? undefined : await post(name, body)
  if (first && first.status !== 403) return read(first)
  // A restarted server has a new token.
  token = (await read<Routes['session']['response']>(await post('session', '{}'))).token
  return read(await post(name, body))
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
