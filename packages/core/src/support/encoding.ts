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

/** The same memory, not a copy. Bytes reach a worker as a plain array. */
export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}

function decodeAs(bytes: Uint8Array, encoding: string): string {
  if (encoding === 'utf-8') return asBuffer(bytes).toString()
  return new (whatwg().TextDecoder)(encoding).decode(bytes)
}

const sequenceOrStray = /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g

/** UTF-8 with a few stray bytes, each read in the legacy encoding; or `undefined` if the file is not mostly UTF-8. */
function mostlyUtf8(bytes: Uint8Array, legacy: string): string | undefined {
  const binary = Buffer.from(bytes).toString('latin1')
  let balance = 0
  for (const [, sequence] of binary.matchAll(sequenceOrStray)) balance += sequence ? 1 : -1
  if (balance < 0) return undefined
  return binary.replace(sequenceOrStray, (match, sequence) =>
    decodeAs(Buffer.from(match, 'latin1'), sequence ? 'utf-8' : legacy)
  )
}

/** Decodes by the byte-order mark, else by what the file declares, else as UTF-8 if most of it is, else as `legacy`. */
export function decodeText(bytes: Uint8Array, hints: {declared?: string; legacy?: string} = {}): Decoded {
  const [marked, bom = []] = boms.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte)) ?? []
  const known = marked ?? bareUtf16(bytes) ?? hints.declared ?? (isUtf8(bytes) ? 'utf-8' : undefined)
  if (known) return {text: decodeAs(bytes.subarray(bom.length), known), encoding: known, hasBom: marked !== undefined}
  const legacy = hints.legacy ?? 'windows-1252'
  const mixed = mostlyUtf8(bytes, legacy)
  return {text: mixed ?? decodeAs(bytes, legacy), encoding: mixed === undefined ? legacy : 'utf-8', hasBom: false}
}

/** The reverse of `decodeText`. Throws if the encoding cannot hold a character. */
export function encodeText({text, encoding, hasBom}: Decoded): Uint8Array {
  const whole = hasBom ? `\ufeff${text}` : text
  if (encoding === 'utf-8') return Buffer.from(whole)
  if (encoding === 'utf-16le') return Buffer.from(whole, 'utf16le')
  if (encoding === 'utf-16be') return Buffer.from(whole, 'utf16le').swap16()
  const create = multiByte.test(encoding)
    ? load<typeof import('@exodus/bytes/multi-byte.js')>('@exodus/bytes/multi-byte.js').createMultibyteEncoder
    : load<typeof import('@exodus/bytes/single-byte.js')>('@exodus/bytes/single-byte.js').createSinglebyteEncoder
  return create(encoding)(whole)
}

/** Whether decoded text is really an image, an archive or the like. A stray control character is not enough. */
export function looksBinary(text: string): boolean {
  const sample = text.slice(0, 4096)
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is counted
  const controls = sample.match(/[\x00-\x08\x0e-\x1a\x1c-\x1f]/g)?.length ?? 0
  return controls > 2 && controls > sample.length / 50
}

/** Decodes a file that users keep and langspell rewrites. Throws if a stray byte has put the rest of it out of step. */
export function decodeStored(bytes: Uint8Array, legacy?: string): Decoded {
  const decoded = decodeText(bytes, {legacy})
  const shifted =
    decoded.encoding.startsWith('utf-16') && bytes.length % 2 === 1 ? decoded.text.search(/[\u0a00\u0d00]/) : -1
  if (shifted !== -1)
    throw new Error(`it is UTF-16 with a stray byte in line ${decoded.text.slice(0, shifted).split('\n').length}`)
  return decoded
}
