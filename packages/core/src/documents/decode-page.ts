import {load} from '../support/assets.ts'
import {asBuffer, type Decoded, decodeText, encodingOf, looksBinary} from '../support/encoding.ts'
import {UnreadableDocument} from './limits.ts'

/** The standard looks at 1,024 bytes. Browsers also obey a later `<meta>` in the head, by parsing again. */
const headBytes = 65_536

/** The usual ways to say so, which spare loading the sniffer. */
const plainUtf8 = /^<meta (?:charset="?|http-equiv="content-type" content="text\/html; ?charset=)utf-8\b/i

function metaEncoding(head: string): string | undefined {
  for (const [tag] of head.matchAll(/<!--[\s\S]*?(?:-->|$)|<script[\s\S]*?(?:<\/script|$)|<meta[^>]{0,1000}>/gi)) {
    if (!/^<meta.*charset/is.test(tag)) continue
    if (plainUtf8.test(tag)) return 'utf-8'
    const sniff = load<typeof import('html-encoding-sniffer').default>('html-encoding-sniffer')
    const encoding = encodingOf(sniff(Buffer.from(tag, 'latin1'), {defaultEncoding: 'none'}))
    if (encoding) return encoding
  }
  return undefined
}

function xmlEncoding(head: string): string | undefined {
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/.exec(head)?.[1]
  const encoding = label && encodingOf(label)
  // The declaration was readable as ASCII, so the bytes are not UTF-16.
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding || undefined
}

function declaredEncoding(bytes: Uint8Array, name: string): string | undefined {
  const head = asBuffer(bytes).toString('latin1', 0, headBytes)
  const [first, second] = /\.xhtml$/i.test(name) ? [xmlEncoding, metaEncoding] : [metaEncoding, xmlEncoding]
  return first(head) ?? second(head)
}

/** Decodes a page as a browser would, except that undeclared bytes are UTF-8 when they are valid as that. */
export function decodePage(bytes: Uint8Array, name: string): Decoded {
  const decoded = decodeText(bytes, {declared: declaredEncoding(bytes, name)})
  if (looksBinary(decoded.text)) throw new UnreadableDocument('it is a binary file, not HTML')
  return decoded
}
