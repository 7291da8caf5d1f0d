import {gunzipSync} from 'node:zlib'
import {decodeXML} from 'entities/decode'
import {maxPageBytes} from '../../documents/limits.ts'
import {decodeText} from '../../support/encoding.ts'
import {attempt} from '../../support/errors.ts'
import type {Notice} from '../../types/report.ts'
import {resolve} from './links.ts'
import type {Answer, Requester} from './request.ts'

export interface Sitemaps {
  urls: URL[]
  /** The origins that they give for this site, such as that of production. */
  origins: Set<string>
  notices: Notice[]
  /** The limit that kept some from being read. */
  limit?: string
}

const maxSitemaps = 50
const usualNames = ['sitemap.xml', 'sitemap-index.xml', 'sitemap_index.xml']
const anyType = /(?:)/

function textOf(bytes: Buffer): string | undefined {
  const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b
  return attempt(() => decodeText(isPacked ? gunzipSync(bytes, {maxOutputLength: 2 * maxPageBytes}) : bytes).text)
}

/** The addresses in a sitemap's XML, or in its lines if it is plain text. Gives `undefined` for what is no sitemap. */
function addressesIn(text: string): string[] | undefined {
  const [, prefix] = /<((?:\w+:)?)(?:urlset|sitemapindex)\b/.exec(text) ?? []
  if (prefix === undefined) return /^\s*https?:/.test(text) ? text.trim().split(/\s+/) : undefined
  const pattern = new RegExp(
    `<!--[\\s\\S]*?-->|<${prefix}loc\\b[^>]*>\\s*(?:<!\\[CDATA\\[([\\s\\S]*?)\\]\\]>|([^<]*))`,
    'g'
  )
  return [...text.matchAll(pattern)].flatMap(([, raw, escaped]) => raw ?? (escaped ? decodeXML(escaped) : []))
}

function faultOf(answer: Answer): string {
  if (answer.kind === 'fault') return answer.fault
  if (answer.kind === 'dead') return `the server answered ${answer.status}`
  return answer.kind === 'redirect' ? 'it redirects out of the site, or in a loop' : 'it is not a sitemap'
}

/** Reads the sitemaps that have the usual names, those that `robots.txt` names, and those that they list. All are asked of one origin. */
export async function readSitemaps(start: URL, base: string, request: Requester, deadline: number): Promise<Sitemaps> {
  const result: Sitemaps = {urls: [], origins: new Set(), notices: []}
  /** For each address, whether something names it. A usual name is a mere guess, so nothing need be there. */
  const waiting = new Map<string, boolean>()
  const isWeb = (url: URL | undefined): url is URL => url !== undefined && /^https?:$/.test(url.protocol)
  const add = ({pathname, search}: URL): unknown => waiting.set(start.origin + pathname + search, true)

  async function follow(url: URL, redirects = 0): Promise<Answer> {
    const answer = await request(url, anyType)
    const moved = answer.kind === 'redirect' && redirects < 5 ? resolve(answer.location, url) : undefined
    return moved?.origin === start.origin ? follow(moved, redirects + 1) : answer
  }

  for (const folder of new Set([base, '/'])) {
    for (const name of usualNames)
      if (!waiting.has(start.origin + folder + name)) waiting.set(start.origin + folder + name, false)
    const robots = await follow(new URL(`${start.origin}${folder}robots.txt`))
    const lines = robots.kind === 'body' ? (textOf(robots.bytes) ?? '').matchAll(/^\s*sitemap\s*:\s*(\S+)/gim) : []
    for (const url of [...lines].map(([, address]) => resolve(address!, start)).filter(isWeb)) add(url)
  }
  for (const [href, isNamed] of waiting) {
    if (Date.now() > deadline) return {...result, limit: 'the time that `crawl.maxSeconds` sets'}
    if ([...waiting.keys()].indexOf(href) >= maxSitemaps) return {...result, limit: `${maxSitemaps} sitemaps`}
    const answer = await follow(new URL(href))
    const text = answer.kind === 'body' ? textOf(answer.bytes) : undefined
    const addresses = text === undefined ? undefined : addressesIn(text)
    const isBroken = answer.kind === 'fault' && (answer.status ?? 500) >= 500
    if (!addresses && (isNamed || isBroken))
      result.notices.push({
        rule: 'crawl-gap',
        file: href,
        message: `Cannot read the sitemap ${href}: ${faultOf(answer)}. Pages that only it lists went unchecked.`
      })
    const isIndex = /<(?:\w+:)?sitemapindex\b/.test(text ?? '')
    for (const url of (addresses ?? []).map((address) => resolve(address.trim(), new URL(href))).filter(isWeb)) {
      result.origins.add(url.origin)
      if (isIndex) add(url)
      else result.urls.push(url)
    }
  }
  return result
}
