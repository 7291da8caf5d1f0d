import {isUtf8} from 'node:buffer'
import {load} from './assets.ts'

/** Text, and how to write it back as it was stored. */
export interface Decoded {
  text: string
  /** A WHATWG encoding name in lower case. */
  encoding: string
  hasBom: boolean
}

const boms: [string, number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]]
]
const multiByte = /^(?:big5|euc-|gb|iso-2022|shift_jis)/

/** Node's own decoder reads Windows-1252 as Latin-1 in some releases, and lacks other encodings in small builds. */
function whatwg(): typeof import('@exodus/bytes/encoding.js') {
  return load('@exodus/bytes/encoding.js')
}

/** The encoding that a label such as `latin1` stands for. */
export function encodingOf(label: string): string | undefined {
  if (/^utf-?8$/i.test(label)) return 'utf-8'
  const name = whatwg().normalizeEncoding(label)
  return name && name !== 'replacement' ? name : undefined
}

/** UTF-16 without a byte-order mark shows in the zero half of its ASCII characters. */
function bareUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 256)
  const zeros = [0, 0]
  for (let index = 0; index < pairs * 2; index++) if (bytes[index] === 0) zeros[index % 2]!++
  const [even = 0, odd = 0] = zeros
  if (Math.abs(even - odd) * 2 <= pairs) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'utf-8') return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()
  return new (whatwg().TextDecoder)(encoding).decode(bytes)
}

/** Decodes by the byte-order mark, else by what the file declares, else as UTF-8 if it is valid, else as `legacy`. */
export function decodeText(bytes: Uint8Array, hints: {declared?: string; legacy?: string} = {}): Decoded {
  const [marked, bom = []] = boms.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? []
  const encoding =
    marked ?? bareUtf16(bytes) ?? hints.declared ?? (isUtf8(bytes) ? 'utf-8' : (hints.legacy ?? 'windows-1252'))
  return {text: decodeAs(bytes.subarray(bom.length), encoding), encoding, hasBom: marked !== undefined}
}

/** The reverse of `decodeText`. Throws if the encoding cannot hold a character. */
export function encodeText({text, encoding, hasBom}: Decoded): Uint8Array {
  const whole = hasBom ? `\ufeff${text}` : text
  if (encoding === 'utf-8') return Buffer.from(whole)
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16()
  return multiByte.test(encoding)
    ? load<typeof import('@exodus/bytes/multi-byte.js')>('@exodus/bytes/multi-byte.js').createMultibyteEncoder(
        encoding
      )(whole)
    : load<typeof import('@exodus/bytes/single-byte.js')>('@exodus/bytes/single-byte.js').createSinglebyteEncoder(
        encoding
      )(whole)
}

/** Whether decoded text is really an image, an archive or the like. A stray control character is not enough. */
export function looksBinary(text: string): boolean {
  const sample = text.slice(0, 4096)
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted
  const controls = sample.match(/[\x00-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0
  return controls > 2 && controls > sample.length / 50
}
