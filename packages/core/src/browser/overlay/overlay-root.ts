import styles from './panel.shadow.css'

function isModal(node: unknown): node is HTMLDialogElement {
  return node instanceof HTMLDialogElement && node.matches(':modal')
}

/** The overlay's own element. It stays within reach on a page that changes, and keeps its keys and clicks from the page. */
export class OverlayRoot {
  readonly #host = document.createElement('langspell-overlay')
  readonly shadow: ShadowRoot = this.#host.attachShadow({mode: 'open'})
  /** Focus goes to a modal dialog when it opens, so this finds the topmost one, also in a shadow root. */
  #focusedDialog: HTMLDialogElement | undefined
  #focused: HTMLElement | undefined

  constructor(listeners: {onKeyDown(event: KeyboardEvent): void; onFocusMove(): void}) {
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(styles)
    this.shadow.adoptedStyleSheets = [sheet]
    const isOwn = (event: Event): boolean => event.composedPath().includes(this.#host)
    let pressedKey: string | undefined
    const onKey = (event: KeyboardEvent): void => {
      // A key that moved the focus out of the overlay is still its own when it is let go.
      const isOwnKey = isOwn(event) || (event.type === 'keyup' && event.key === pressedKey)
      if (event.type === 'keydown') pressedKey = isOwnKey ? event.key : undefined
      if (!isOwnKey || event.ctrlKey || event.metaKey || event.altKey) return
      event.stopImmediatePropagation()
      if (event.type === 'keydown') listeners.onKeyDown(event)
    }
    const onFocusOrPress = (event: Event): void => {
      if (isOwn(event)) return
      this.#focused = undefined
      this.#focusedDialog = event.composedPath().find(isModal)
      listeners.onFocusMove()
    }
    for (const type of ['keydown', 'keypress', 'keyup'] as const) addEventListener(type, onKey, true)
    for (const type of ['focusin', 'pointerdown']) addEventListener(type, onFocusOrPress, true)
    this.shadow.addEventListener('focusin', ({target}) => {
      this.#focused = target as HTMLElement
    })
    // A page may close its dialog or menu at a click outside it.
    for (const type of ['click', 'pointerdown', 'mousedown'])
      this.shadow.addEventListener(type, (event) => event.stopPropagation())
    // The second half of a double click would make a second edit, perhaps to the entry that has moved under the pointer.
    const dropSecondClick = (event: Event): void => {
      if ((event as MouseEvent).detail > 1 && (event.target as Element).closest('.fix, .add')) event.stopPropagation()
    }
    this.shadow.addEventListener('click', dropSecondClick, true)
  }

  get isInDialog(): boolean {
    return isModal(this.#host.parentNode)
  }

  /** The part of the overlay that has the focus, or had it until it was moved or removed. */
  get focused(): HTMLElement | undefined {
    return this.#focused
  }

  /** Puts the overlay back if a router has taken it out, and into a modal dialog, outside which all is inert. */
  attach(): void {
    const dialog = [this.#focusedDialog, ...[...document.querySelectorAll('dialog')].reverse()].find(isModal)
    const parent = dialog ?? document.documentElement
    if (this.#host.parentNode === parent) return
    // As a popover it is neither clipped by the dialog nor moved by its transforms.
    this.#host.popover = dialog ? 'manual' : null
    parent.append(this.#host)
    if (dialog) this.#host.showPopover?.()
    this.#focused?.focus({preventScroll: true})
  }
}
