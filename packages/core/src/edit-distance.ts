/**
 * The edits from one string to another, where swapping two neighbours is one edit.
 * Gives up, with `limit + 1`, as soon as the result must be over `limit`.
 */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  if (at === a.length || at === b.length) return Math.abs(a.length - b.length)
  if (limit === 0) return 1
  const rest = (skipA: number, skipB: number): number =>
    1 + editDistance(a.slice(at + skipA), b.slice(at + skipB), limit - 1)
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] ? rest(2, 2) : limit + 1
  return Math.min(rest(1, 1), rest(1, 0), rest(0, 1), swapped, limit + 1)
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
