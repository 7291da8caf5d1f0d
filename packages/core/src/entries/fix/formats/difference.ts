/** One step from the root of a parsed file towards a value: a node, and the key that is followed. */
export interface Step {
  node: Record<string, unknown>
  key: string
}

export interface Difference {
  trail: Step[]
  /** Missing unless one string is all that differs. */
  text?: {before: string; after: string}
}

/** A parser, and what its trees mean. */
export interface Format {
  /** Throws if the text is not valid. */
  parse(text: string): unknown
  /** Why the value at the end of a trail is not prose, if it is not. */
  objection(trail: Step[], value: string): string | undefined
  /** The keys under which the parser keeps places and spellings. */
  ignoredKeys?: ReadonlySet<string>
}

/** A part of a file that is in another format, as front matter is. */
export class Embedded {
  readonly format: Format
  readonly tree: unknown

  constructor(format: Format, text: string) {
    this.format = format
    this.tree = format.parse(text)
  }
}

function collect(before: unknown, after: unknown, format: Format, trail: Step[], found: Difference[]): void {
  if (Object.is(before, after) || found.length > 1) return
  if (typeof before !== 'object' || typeof after !== 'object' || !before || !after) {
    const isText = typeof before === 'string' && typeof after === 'string'
    found.push({trail: [...trail], text: isText ? {before, after} : undefined})
    return
  }
  const [one, other] = [before, after] as [Step['node'], Step['node']]
  for (const key of before instanceof Embedded ? ['tree'] : new Set([...Object.keys(one), ...Object.keys(other)])) {
    if (format.ignoredKeys?.has(key)) continue
    trail.push({node: one, key})
    collect(one[key], other[key], before instanceof Embedded ? before.format : format, trail, found)
    trail.pop()
  }
}

/** How two parsed files differ, if they do. */
export function differenceBetween(before: Embedded, after: Embedded): Difference | undefined {
  const found: Difference[] = []
  collect(before, after, before.format, [], found)
  return found.length > 1 ? {trail: found[0]!.trail} : found[0]
}

/** Asks the innermost format about the end of a trail. */
export function objectionTo({trail, text}: Difference): string | undefined {
  const start = trail.findLastIndex(({node}) => node instanceof Embedded)
  return (trail[start]!.node as unknown as Embedded).format.objection(trail.slice(start + 1), text?.before ?? '')
}
