import {groupBy} from '../../support/collections.ts'
import {count} from '../../support/numbers.ts'
import type {Notice} from '../../types/report.ts'

export const loginAdvice = 'Give a header that logs in as LANGSPELL_HEADER'

const loginPath = /(?:^|[/_.-])(?:log[-_]?[io]n|sign[-_]?in|sso|authorize|authenticate|sessions?\/new)(?:$|[/_.-])/i

export function isLoginAddress({pathname}: URL): boolean {
  return loginPath.test(pathname)
}

/** Where each address that was asked for sent the crawl. It never holds a loop. */
export class Redirects {
  /** The addresses of pages that ask for a password. */
  readonly loginPages: Set<string> = new Set()
  /** One of them came with a cookie, so that an earlier address may answer differently now. */
  hasNewCookie = false
  readonly #targets = new Map<string, URL>()

  add(from: URL, to: URL, hasNewCookie: boolean): void {
    this.#targets.set(from.href, to)
    this.hasNewCookie ||= hasNewCookie
  }

  delete({href}: URL): void {
    this.#targets.delete(href)
  }

  leadsTo(from: URL, {href}: URL): boolean {
    return this.#pathFrom(from).some((each) => each.href === href)
  }

  /** One for each login page that stood in the way of other pages. */
  loginNotices(): Notice[] {
    const isLogin = (url: URL): boolean => isLoginAddress(url) || this.loginPages.has(url.href)
    const barred = [...this.#targets.keys()].sort().flatMap((href) => {
      const [first, ...others] = this.#pathFrom(new URL(href)) as [URL, ...URL[]]
      // A page that has merely gained a slash may have a form too.
      const login = others.find(
        (url) => isLogin(url) && url.pathname.replace(/\/$/, '') !== first.pathname.replace(/\/$/, '')
      )
      return login && !isLoginAddress(first) && !/log-?out|sign[-_]?out/i.test(first.pathname)
        ? {href, login: login.origin + login.pathname}
        : []
    })
    return [...groupBy(barred, ({login}) => login)].map(([login, [{href}, ...others]]) => ({
      rule: 'crawl-gap',
      file: href,
      message: `${href}${others.length > 0 ? ` and ${count(others.length, 'more address', 'more addresses')}` : ''} led to the login page ${login}, and went unchecked. ${loginAdvice}, or leave such pages out with \`exclude\`.`
    }))
  }

  #pathFrom(url: URL): URL[] {
    const path = [url]
    for (let next = this.#targets.get(url.href); next; next = this.#targets.get(next.href)) path.push(next)
    return path
  }
}
