import type {EditOutcome, OverlayFinding} from '../../dev/protocol.ts'
import {ask, causeOf} from './api.ts'
import type {Panel} from './panel.ts'

/** The host reloads the page after an edit, sometimes before the answer has come, and the panel must open again. */
const storageKey = 'langspell:edit'
const reloadMilliseconds = 15_000

function store(message?: string): void {
  try {
    if (message === undefined) sessionStorage.removeItem(storageKey)
    else sessionStorage.setItem(storageKey, JSON.stringify({message, at: Date.now()}))
  } catch {
    // Without storage, the panel stays closed after the reload, and its badge leads to Undo.
  }
}

export interface Edits {
  replace(finding: OverlayFinding, suggestion: number): void
  add(finding: OverlayFinding, everywhere: boolean): void
  undo(undoId: string): void
  /** Opens the panel again if an edit made this page reload. */
  resume(): void
  /** Keeps the panel closed after the next reload. */
  forget(): void
}

export function createEdits(
  panel: () => Panel,
  open: (source: NonNullable<OverlayFinding['source']>) => void,
  onEdit: () => Promise<void>
): Edits {
  let isBusy = false

  async function edit(send: () => Promise<EditOutcome>, source?: OverlayFinding['source']): Promise<void> {
    if (isBusy) return
    isBusy = true
    store('')
    const outcome = await send().catch((error) => ({refusal: causeOf(error)}))
    if ('refusal' in outcome) {
      store()
      panel().say(`Left as it is: ${outcome.refusal}.`, source && {label: 'Open in editor', run: () => open(source)})
    } else {
      store(outcome.done)
      panel().say(outcome.done)
      if (outcome.needsReload) location.reload()
    }
    await onEdit()
    isBusy = false
  }

  return {
    replace: ({id, source}, suggestion) => edit(() => ask('replace', {id, suggestion}), source),
    add: ({word, lang}, everywhere) => edit(() => ask('add', {word, lang, everywhere})),
    undo: (undoId) => edit(() => ask('undo', {undoId})),
    forget: () => store(),
    resume() {
      try {
        const {message, at} = JSON.parse(sessionStorage.getItem(storageKey) ?? '{}')
        if (Date.now() - at < reloadMilliseconds) panel().say(message)
      } catch {
        // There is no storage.
      }
    }
  }
}
