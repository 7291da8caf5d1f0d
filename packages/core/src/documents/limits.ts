export const maxPageBytes: number = 32 * 1024 * 1024
const maxDepth = 1000

/** A page that cannot be checked. The message says why, in words that fit after the page's name. */
export class UnreadableDocument extends Error {}

export function assertSize(bytes: number): void {
  if (bytes > maxPageBytes) throw new UnreadableDocument('it is larger than the limit of 32 MB')
}

/** Each unclosed `<b>` is opened again in every later paragraph, so a small page can make a vast tree. */
export function assertReopened(elements: number): void {
  if (elements > 1_000_000)
    throw new UnreadableDocument('its unclosed tags make more than the limit of 1,000,000 extra elements')
}

/** Each takes some 700 bytes while its page is checked. */
export function assertElements(elements: number): void {
  if (elements > 1_000_000) throw new UnreadableDocument('it has more than the limit of 1,000,000 elements')
}

export function assertDepth(depth: number): void {
  if (depth > maxDepth) throw new UnreadableDocument('its elements are nested deeper than the limit of 1,000')
}
