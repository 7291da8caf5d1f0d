import {element, setText, withCode} from './element.ts'
import type {EntryActions} from './entry.ts'
import {EntryList, groupMarks} from './entry-list.ts'
import type {Mark} from './underlines.ts'

export interface PageResult {
  marks: Mark[]
  unchecked: string[]
  remarks: string[]
  /** Why the page could not be checked. */
  fault?: string
  isGrammarPending?: boolean
}

function showLines(box: HTMLElement, heading: string, lines: string[]): void {
  const children = [element('h3', {}, heading), ...lines.map((line) => element('p', {}, ...withCode(line)))]
  box.hidden = lines.length === 0
  if (children.map(({textContent}) => textContent).join('') !== box.textContent) box.replaceChildren(...children)
}

/** The part of the panel that scrolls. */
export class PanelBody {
  readonly element: HTMLElement
  readonly #fault = element('pre', {className: 'fault', hidden: true})
  readonly #underlined: EntryList
  readonly #familiar: EntryList
  readonly #foldLabel = element('summary', {className: 'more'})
  readonly #fold: HTMLElement
  readonly #unchecked = element('div', {className: 'notices unchecked', hidden: true})
  readonly #remarks = element('div', {className: 'notices', hidden: true})

  constructor(actions: EntryActions) {
    this.#underlined = new EntryList(actions)
    this.#familiar = new EntryList(actions)
    this.#fold = element('details', {hidden: true}, this.#foldLabel, this.#familiar.element)
    const parts = [this.#fault, this.#underlined.element, this.#fold, this.#remarks, this.#unchecked]
    this.element = element('div', {className: 'body'}, ...parts)
  }

  /** Gives the first mark of each entry that is not folded away. */
  update({marks, unchecked, remarks, fault}: PageResult): Mark[] {
    const underlined = groupMarks(marks.filter(({finding}) => !finding.isFamiliar))
    const familiar = groupMarks(marks.filter(({finding}) => finding.isFamiliar))
    this.#fault.hidden = !fault
    setText(this.#fault, fault ?? '')
    this.#underlined.update(underlined)
    this.#familiar.update(familiar)
    this.#fold.hidden = familiar.size === 0
    const words = familiar.size === 1 ? 'word that is' : 'words that are'
    setText(this.#foldLabel, `Not underlined: ${familiar.size} unknown ${words} common on this site or in English`)
    showLines(this.#remarks, 'Notes', remarks)
    showLines(this.#unchecked, 'Not checked', unchecked)
    return [...underlined.values()].map(([first]) => first!)
  }
}
