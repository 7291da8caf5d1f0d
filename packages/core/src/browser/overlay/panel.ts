import type {DockEvents, UndoOffer} from '../../dev/protocol.ts'
import {element, icon, setText} from './element.ts'
import type {EntryActions} from './entry.ts'
import {OverlayRoot} from './overlay-root.ts'
import {type PageResult, PanelBody} from './panel-body.ts'
import {StatusBar} from './status-bar.ts'
import {summarize} from './summary.ts'
import {levelOf, type Mark, reveal} from './underlines.ts'

export interface PanelActions extends Omit<EntryActions, 'show'> {
  undo(undoId: string): void
  onToggle(isOpen: boolean): void
}

const wave = 'M4 12.5 7.5 3l3.5 9.5M5.2 9.5h4.6M2 17q2-2.4 4 0t4 0t4 0t4 0M13 8.5l1.8 1.8L18 6'
const cross = 'm5.5 5.5 9 9m0-9-9 9'

function overlaps(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom
}

/** The badge and its panel. */
export class Panel {
  readonly #root = new OverlayRoot({onKeyDown: (event) => this.#onKeyDown(event), onFocusMove: () => this.attach()})
  readonly #count = element('span', {})
  readonly #badge = element(
    'button',
    {className: 'badge', hidden: true, onclick: () => this.#toggle(!this.#isOpen)},
    icon(wave),
    this.#count
  )
  readonly #summary = element('span', {className: 'summary'})
  readonly #pending = element('p', {className: 'more', hidden: true}, 'Checking grammar…')
  readonly #offline = element(
    'p',
    {className: 'more', role: 'alert', hidden: true},
    'The dev server does not answer, so changes to this page are not checked.'
  )
  readonly #body: PanelBody
  readonly #status: StatusBar
  readonly #panel: HTMLElement
  readonly #actions: PanelActions
  #result: PageResult | undefined
  #entries: Mark[] = []
  #isOpen = false
  #isDocked = false

  constructor(actions: PanelActions) {
    this.#actions = actions
    this.#body = new PanelBody({...actions, show: (mark) => this.#show(mark)})
    this.#status = new StatusBar(actions.undo)
    const close = element(
      'button',
      {className: 'close', ariaLabel: 'Close', onclick: () => this.#toggle(false)},
      icon(cross)
    )
    this.#panel = element(
      'section',
      {className: 'panel', role: 'dialog', ariaLabel: 'Spelling', tabIndex: -1, hidden: true},
      element('header', {}, element('h2', {}, 'Spelling'), this.#summary, close),
      this.#body.element,
      this.#pending,
      this.#offline,
      this.#status.element
    )
    this.#root.shadow.append(this.#badge, this.#panel)
    addEventListener('langspell:dock', (event) => {
      const isNew = !this.#isDocked
      this.#isDocked = true
      // A panel that has reopened after an edit stays open when the toolbar arrives.
      if (!isNew || !this.#isOpen) this.#toggle((event as CustomEvent<DockEvents['langspell:dock']>).detail.isOpen)
      if (isNew) this.#reflect(this.#root.focused === this.#badge)
    })
  }

  /** Keeps the overlay in the page, and in reach. */
  attach(): void {
    if (!this.#result && !this.#isOpen && this.#offline.hidden) return
    this.#root.attach()
    const {marks = [], unchecked = [], remarks = [], fault} = this.#result ?? {}
    const hasNews = marks.length + unchecked.length + remarks.length > 0 || fault || !this.#offline.hidden
    // A host's toolbar is inert behind a modal dialog.
    const hasToolbar = this.#isDocked && !this.#root.isInDialog
    const isNeeded = hasNews || this.#status.canUndo || this.#isOpen || this.#root.focused === this.#badge
    this.#badge.hidden = hasToolbar || !isNeeded
  }

  /** Opens the panel with a message, and a button if there is something to do about it. */
  say(message: string, action?: {label: string; run(): void}): void {
    this.#toggle(true)
    this.#keepingFocus(() => this.#status.say(message, action))
  }

  update(result: PageResult): void {
    this.#result = result
    this.#pending.hidden = !result.isGrammarPending
    this.#keepingFocus(() => {
      this.#entries = this.#body.update(result)
    })
    this.#reflect()
  }

  updateServer({isGone, undo}: {isGone: boolean; undo?: UndoOffer}): void {
    const hasChanged = this.#offline.hidden === isGone
    this.#offline.hidden = !isGone
    this.#keepingFocus(() => this.#status.offer(undo))
    if (hasChanged) this.#reflect()
    else this.attach()
  }

  /** If a change takes away the button that has the focus, the entry in its place gets it, or else the panel. */
  #keepingFocus(change: () => void): void {
    const {focused} = this.#root
    const entry = focused?.closest('li')
    const [list, next] = [entry?.parentElement, entry?.nextElementSibling]
    change()
    if (!this.#isOpen || !focused) return
    const heir = [entry, next, list?.lastElementChild].find((each) => each?.isConnected)
    const candidates = [focused, heir?.querySelector<HTMLElement>('.word:enabled'), this.#panel]
    const target = candidates.find((each) => each?.getClientRects().length)
    if (target !== this.#root.shadow.activeElement) target?.focus({preventScroll: true})
  }

  #onKeyDown(event: KeyboardEvent): void {
    const closes = event.key === 'Escape' && this.#isOpen
    // Escape would close the page's dialog too, and Space would scroll the page.
    if (closes || (event.key === ' ' && this.#root.focused === this.#panel)) event.preventDefault()
    if (closes) this.#toggle(false)
  }

  #toggle(isOpen: boolean): void {
    if (this.#isOpen === isOpen) return
    const returnsFocus = !isOpen && this.#root.focused !== undefined
    this.#isOpen = isOpen
    this.#panel.hidden = !isOpen
    if (!isOpen) this.#status.say('')
    if (returnsFocus) this.#badge.focus()
    this.#reflect(returnsFocus && this.#badge.hidden === true)
    if (isOpen) this.#panel.focus()
    this.#actions.onToggle(isOpen)
  }

  /** Brings the badge, and the toolbar that may stand in for it, up to date. */
  #reflect(returnsFocus = false): void {
    const findings = this.#entries.map(({finding}) => finding)
    const trouble = !this.#offline.hidden ? 'The server is gone' : this.#result?.fault && 'Could not check this page'
    const summary = trouble || (this.#result ? summarize(findings) : 'Checking…')
    const level = this.#result?.fault ? 'typo' : findings[0] ? levelOf(findings[0]) : trouble ? 'unknown' : 'quiet'
    setText(this.#summary, summary)
    setText(this.#count, trouble ? '!' : findings.length > 0 ? String(findings.length) : '')
    this.#badge.ariaLabel = this.#badge.title = `Spelling: ${summary}`
    this.#badge.ariaExpanded = String(this.#isOpen)
    this.#badge.dataset.level = level
    this.attach()
    const detail: DockEvents['langspell:state'] = {
      isOpen: this.#isOpen,
      count: findings.length,
      hasTypos: level === 'typo',
      returnsFocus
    }
    dispatchEvent(new CustomEvent('langspell:state', {detail}))
  }

  #show(mark: Mark): void {
    const box = reveal(mark)
    // On a phone the panel covers most of the page.
    if (box && overlaps(box, this.#panel.getBoundingClientRect())) this.#toggle(false)
  }
}
