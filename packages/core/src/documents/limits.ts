export const maxPageBytes: number = 32 * 1024 * 1024
export const maxElements = 1_000_000
export const maxDepth = 1000

/** A document that cannot be checked. The message says why, in words that fit after its name. */
export class UnreadableDocument extends Error {}

export function assertSize(bytes: number): void {
  if (bytes > maxPageBytes) throw new UnreadableDocument('it is larger than the limit of 32 MB')
}

/** MDX's parser takes some 350 times a file's size in memory, and far longer than any other. */
export function assertMdxSize(bytes: number): void {
  if (bytes > 1024 * 1024) throw new UnreadableDocument('it is larger than the limit of 1 MB for MDX')
}

export function assertDepth(depth: number): void {
  if (depth > maxDepth) throw new UnreadableDocument('its elements are nested deeper than the limit of 1,000')
}
