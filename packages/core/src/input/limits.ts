export const maxPageBytes: number = 32 * 1024 * 1024
export const maxDepth = 1000

/** A page that cannot be checked. The message says why, in words that fit after the page's name. */
export class UnreadablePage extends Error {}

export function assertSize(bytes: number): void {
  if (bytes > maxPageBytes) throw new UnreadablePage('it is larger than the limit of 32 MB')
}

export function assertDepth(depth: number): void {
  if (depth > maxDepth) throw new UnreadablePage('its elements are nested deeper than the limit of 1,000')
}
