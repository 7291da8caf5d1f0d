import {element, setChildren, setText} from './element.ts'
import {Entry, type EntryActions, entryKey} from './entry.ts'
import {levelOf, levels, type Mark} from './underlines.ts'

const pageSize = 200

/** The marks of each entry, by its key, with the most pressing entries first. */
export function groupMarks(marks: Mark[]): Map<string, Mark[]> {
  // Among unknown words, the near misses come first.
  const rankOf = ({finding}: Mark): number =>
    2 * levels.indexOf(levelOf(finding)) + Number(finding.suggestions.length === 0)
  const groups = new Map<string, Mark[]>()
  for (const mark of marks.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const key = entryKey(mark)
    if (!groups.has(key)) groups.set(key, [])
    groups.get(key)!.push(mark)
  }
  return groups
}

/** A list that keeps the entries that are still there, and shows a long one a part at a time. */
export class EntryList {
  readonly #list = element('ul', {})
  readonly #more = element('button', {className: 'more', hidden: true, onclick: () => this.#showMore()})
  readonly element: HTMLElement = element('div', {}, this.#list, this.#more)
  readonly #actions: EntryActions
  #groups = new Map<string, Mark[]>()
  #entries = new Map<string, Entry>()
  #limit = pageSize

  constructor(actions: EntryActions) {
    this.#actions = actions
  }

  update(groups: Map<string, Mark[]>): void {
    this.#groups = groups
    const keys = [...groups.keys()].slice(0, this.#limit)
    this.#entries = new Map(keys.map((key) => [key, this.#entries.get(key) ?? new Entry(this.#actions)]))
    for (const [key, entry] of this.#entries) entry.update(groups.get(key)!)
    setChildren(
      this.#list,
      [...this.#entries.values()].map((entry) => entry.element)
    )
    const left = groups.size - keys.length
    this.#more.hidden = left === 0
    setText(this.#more, left > pageSize ? `Show ${pageSize} of the ${left} others` : `Show ${left} more`)
  }

  #showMore(): void {
    const firstNew = this.#limit
    this.#limit += pageSize
    this.update(this.#groups)
    this.#list.children[firstNew]?.querySelector<HTMLElement>('button:enabled')?.focus()
  }
}
