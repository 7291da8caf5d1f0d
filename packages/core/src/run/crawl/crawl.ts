import {decodePage} from '../../documents/decode-page.ts'
import {type FoundPage, pagePathOf} from '../../documents/find-pages.ts'
import type {Settings} from '../../options/settings.ts'
import {addCount} from '../../support/collections.ts'
import {decodeText, encodingOf} from '../../support/encoding.ts'
import {causeOf, LangspellError} from '../../support/errors.ts'
import {withCommas} from '../../support/numbers.ts'
import type {Notice} from '../../types/report.ts'
import {linksIn, resolve} from './links.ts'
import {isLoginAddress, loginAdvice, Redirects} from './redirects.ts'
import {type Answer, createRequester} from './request.ts'
import {readSitemaps} from './sitemaps.ts'

export interface Crawl {
  pages: FoundPage[]
  notices: Notice[]
  deadLinks: number
  /** The paths that were not asked for, as `exclude` has them. */
  excluded: string[]
}

const requestsAtOnce = 4
const maxBytes = 512 * 1024 * 1024
/** Filters and calendars make endless addresses out of one path. */
const maxQueriesPerPath = 200
const isHtml = /^\s*(?:text\/html|application\/xhtml\+xml)\b/i
const asksForPassword = /<input\b[^<>]*\stype=["']?password/i
const tracking = /^(?:utm_\w+|fbclid|gclid)$/

function startOf(address: string): URL {
  if (!URL.canParse(address))
    throw new LangspellError(`Cannot check ${address.replace(/\/\/.*@/, '//')}: it is not a valid address`)
  const url = new URL(address)
  if (url.username || url.password)
    throw new LangspellError(
      'An address with a password would put it in reports. Give a header that logs in as LANGSPELL_HEADER.'
    )
  return url
}

function textOf({bytes, type}: Answer & {kind: 'body'}): string {
  const label = /;\s*charset="?([\w.:-]+)/i.exec(type)?.[1]
  const declared = label && encodingOf(label)
  return (declared ? decodeText(bytes, {declared}) : decodePage(bytes, type.includes('xhtml') ? '.xhtml' : '.html'))
    .text
}

/** Reads the pages of a running site, at and below an address. It asks no other origin, and no page that is excluded. */
export async function crawl(
  address: string,
  limits: Settings['crawl'],
  isExcluded: (path: string) => boolean,
  onProgress?: (done: number, total: number) => void
): Promise<Crawl> {
  const start = startOf(address)
  const base = start.pathname.replace(/\/[^/]*\.(?:html?|php)$|\/?$/i, '/')
  const request = createRequester(limits.timeout)
  const deadline = Date.now() + limits.maxSeconds * 1000
  const result: Crawl = {pages: [], notices: [], deadLinks: 0, excluded: []}
  const [seen, waiting, queries, reached] = [
    new Set<string>(),
    [] as URL[],
    new Map<string, number>(),
    new Set<string>()
  ]
  /** Origins that the sitemap gives for this site. */
  const ownOrigins = new Set([start.origin])
  const onThisOrigin = ({pathname, search}: URL): URL => Object.assign(new URL(start.origin), {pathname, search})
  let [asked, done, bytes] = [0, 0, 0]

  function add(found: URL): boolean {
    if (!ownOrigins.has(found.origin) || !`${found.pathname}/`.startsWith(base)) return false
    const url = onThisOrigin(found)
    for (const name of [...url.searchParams.keys()]) if (tracking.test(name)) url.searchParams.delete(name)
    if (seen.has(url.href)) return true
    const sitePath = pagePathOf(url.pathname, base)
    if (seen.size > 0 && isExcluded(sitePath)) {
      result.excluded.push(sitePath)
      return true
    }
    addCount(queries, url.pathname)
    if (queries.get(url.pathname)! > maxQueriesPerPath)
      reached.add(`${maxQueriesPerPath} addresses for the path ${url.pathname}`)
    else waiting.push(url)
    seen.add(url.href)
    return true
  }

  const texts = new Set<string>()
  const redirects = new Redirects()
  /** Gives why an address led to no page, if it did not. */
  async function visit(url: URL, isAgain = false): Promise<string | undefined> {
    const answer = await request(url, isHtml)
    const page = {file: url.href, path: pagePathOf(url.pathname, base)}
    if (answer.kind === 'redirect') {
      const target = resolve(answer.location, url)
      if (!target) return 'it redirects to no valid address'
      // A server may set a cookie and send the browser back, at once or by way of another address.
      const isRound = redirects.leadsTo(target, url) || (isAgain && redirects.leadsTo(url, target))
      if (isRound && !isAgain && (answer.hasNewCookie || redirects.hasNewCookie)) return visit(target, true)
      if (isRound) result.pages.push({...page, fault: 'it is in a loop of redirects'})
      else redirects.add(url, target, answer.hasNewCookie)
      return add(target)
        ? undefined
        : `it redirects to ${target.origin + target.pathname}, which is outside of it${isLoginAddress(target) ? `. ${loginAdvice}` : ''}`
    }
    redirects.delete(url)
    if (answer.kind === 'dead') result.deadLinks++
    if (answer.kind === 'fault') result.pages.push({...page, fault: answer.fault})
    if (answer.kind !== 'body')
      return answer.kind === 'fault'
        ? answer.fault
        : answer.kind === 'dead'
          ? `the server answered ${answer.status}`
          : 'it is not HTML'
    try {
      const content = textOf(answer)
      bytes += content.length
      if (asksForPassword.test(content)) redirects.loginPages.add(url.href)
      // Servers give one page for `/a` and `/a/`, and often whatever the query.
      if (texts.size < texts.add(`${page.path} ${content}`).size)
        result.pages.push({...page, content, contentLanguage: answer.language})
      for (const link of linksIn(content, url)) add(link)
    } catch (error) {
      result.pages.push({...page, fault: causeOf(error)})
    }
    return undefined
  }

  function limitReached(): string | undefined {
    if (asked >= limits.maxPages) return `${withCommas(limits.maxPages)} requests, which \`crawl.maxPages\` sets`
    if (Date.now() > deadline) return `${limits.maxSeconds} s, which \`crawl.maxSeconds\` sets`
    return bytes > maxBytes ? '512 MB' : undefined
  }

  add(start)
  const whyNot = await visit(waiting[asked++]!)
  done++
  if (whyNot && result.deadLinks === 0) throw new LangspellError(`Cannot check ${start.href}: ${whyNot}`)
  const sitemaps = await readSitemaps(start, base, request, deadline)
  for (const origin of sitemaps.origins) ownOrigins.add(origin)
  for (const url of sitemaps.urls) add(url)
  if (sitemaps.limit) reached.add(sitemaps.limit)
  const running = new Set<Promise<unknown>>()
  while ((asked < waiting.length && !limitReached()) || running.size > 0) {
    if (running.size < requestsAtOnce && asked < waiting.length && !limitReached()) {
      const job: Promise<unknown> = visit(waiting[asked++]!).then(
        () => running.delete(job) && onProgress?.(++done, waiting.length + 1)
      )
      running.add(job)
    } else await Promise.race(running)
  }
  if (result.pages.length === 0)
    throw new LangspellError(`Cannot check ${start.href}: ${whyNot ?? 'its redirects lead to no page'}`)
  if (asked < waiting.length)
    reached.add(
      `${limitReached()}, with ${withCommas(waiting.length - asked)} more waiting, such as ${waiting[asked]!.href}`
    )
  result.notices = [...reached].map((limit) => ({
    rule: 'crawl-limit',
    message: `Part of ${start.href} went unchecked, at the limit of ${limit}. Leave endless parts out with \`exclude\`.`
  }))
  result.notices.push(...sitemaps.notices, ...redirects.loginNotices())
  result.pages.sort((a, b) => (a.file < b.file ? -1 : 1))
  return result
}
