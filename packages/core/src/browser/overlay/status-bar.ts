import type {UndoOffer} from '../../dev/protocol.ts'
import {element, setText} from './element.ts'

/** The foot of the panel: how the last request went, and the edit that Undo would take back. */
export class StatusBar {
  readonly #message = element('p', {className: 'status', role: 'status'})
  readonly #lastEdit = element('span', {})
  readonly #undoRow: HTMLElement
  readonly element: HTMLElement
  #offer: UndoOffer | undefined

  constructor(undo: (undoId: string) => void) {
    const button = element('button', {className: 'add', onclick: () => undo(this.#offer!.undoId)}, 'Undo')
    this.#undoRow = element('p', {className: 'status undo', hidden: true}, this.#lastEdit, button)
    this.element = element('footer', {}, this.#message, this.#undoRow)
  }

  get canUndo(): boolean {
    return this.#offer !== undefined
  }

  say(message: string, action?: {label: string; run(): void}): void {
    this.#message.textContent = message
    if (action) this.#message.append(element('button', {className: 'add', onclick: action.run}, action.label))
    this.offer(this.#offer)
  }

  offer(offer: UndoOffer | undefined): void {
    this.#offer = offer
    this.#undoRow.hidden = !offer
    setText(this.#lastEdit, offer?.done ?? '')
    // The row with Undo shows the same sentence, but only this one is read aloud.
    this.#message.classList.toggle('spoken', this.#message.textContent === offer?.done)
  }
}
