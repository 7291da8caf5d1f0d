export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, Item[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups as Map<Key, [Item, ...Item[]]>
}

export function addCount<Key>(counts: Map<Key, number>, key: Key, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount)
}

/** Where each item first is in a list. */
export function placesOf<Item>(items: readonly Item[]): Map<Item, number> {
  const places = new Map<Item, number>()
  for (let place = items.length - 1; place >= 0; place--) places.set(items[place]!, place)
  return places
}

/** Orders by code unit, so that the order is the same in every locale. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** The index of the last item whose position is at most `position`, in a sorted list; -1 if there is none. */
export function lastAtOrBefore<Item, Position>(
  items: ArrayLike<Item>,
  position: Position,
  positionOf: (item: Item, index: number) => Position
): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (positionOf(items[middle]!, middle) <= position) low = middle + 1
    else high = middle
  }
  return low - 1
}

/** `matchAll` copies its expression on each call, which here costs more than the matching. */
export function allMatches(text: string, pattern: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = []
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) matches.push(match)
  return matches
}
