const script = /<script\b[^>]*\s(?:src=|type=["']?module)|<script\b[^>]*>[^<]*\bimport\(/i
const mountId = `\\sid=["']?(?:app|root|main|mount|svelte|__nuxt|__next|q-app|[\\w-]+-(?:app|root))["'\\s>]`
const mount = new RegExp(`${mountId}|display: ?contents|<[a-z]+-(?:app|root)\\b`, 'i')
const emptyMount = new RegExp(`(?:${mountId})[^<>]*>?\\s*</`, 'i')
const neverShown = /<(script|style|title|noscript|svg|template)\b[\s\S]*?<\/\1\s*>|<!--[\s\S]*?-->|<[^<>]*>/gi

/** A page with more words than this, all told, is not looked at. */
export const maxShellWords = 300

/** Whether a page is the shell of an app: a script, a place for it to render in, and next to no text. */
export function isShell(html: string): boolean {
  if (!script.test(html)) return false
  const pieces = html.replace(neverShown, ' ').split(/\s+/)
  const words = pieces.filter((piece) => /\p{L}/u.test(piece)).length
  if (mount.test(html)) return words <= (emptyMount.test(html) ? 40 : 10)
  return words === 0 && !/<(?:img|video|iframe|canvas|svg)\b/i.test(html)
}
