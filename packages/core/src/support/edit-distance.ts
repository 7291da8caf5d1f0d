function distanceFrom(a: string, aStart: number, b: string, bStart: number, limit: number): number {
  let i = aStart
  let j = bStart
  while (i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j)) {
    i++
    j++
  }
  const gap = Math.abs(a.length - i - (b.length - j))
  if (gap > limit) return limit + 1
  if (i === a.length || j === b.length) return gap
  if (limit === 0) return 1
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j]
  const rest = Math.min(
    distanceFrom(a, i + 1, b, j + 1, limit - 1),
    distanceFrom(a, i + 1, b, j, limit - 1),
    distanceFrom(a, i, b, j + 1, limit - 1),
    isSwap ? distanceFrom(a, i + 2, b, j + 2, limit - 1) : limit
  )
  return rest + 1
}

/**
 * The edits from one string to another, where swapping two neighbours is one edit.
 * Gives up, with `limit + 1`, as soon as the result must be over `limit`.
 */
export function editDistance(a: string, b: string, limit: number): number {
  return distanceFrom(a, 0, b, 0, limit)
}

/** The name that a mistyped one most likely meant. */
export function nearestName(name: string, names: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, '')
  const typed = plain(name)
  const limit = Math.min(3, Math.ceil(typed.length / 3))
  const [best] = names
    .map((candidate) => ({candidate, distance: editDistance(typed, plain(candidate), limit)}))
    .filter(({distance}) => distance <= limit)
    .sort((a, b) => a.distance - b.distance)
  const overlaps = (other: string): boolean => other.includes(typed) || typed.includes(other)
  return best?.candidate ?? names.find((candidate) => typed.length > 3 && overlaps(plain(candidate)))
}
