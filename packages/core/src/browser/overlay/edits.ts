import type {EditOutcome, OverlayFinding} from '../../dev/protocol.ts'
import {ask} from './api.ts'
import type {Panel} from './panel.ts'

/** The host reloads the page after an edit, and the offer to undo it must outlive that. */
const storageKey = 'langspell:edit'
const offerMilliseconds = 15_000

function store(outcome?: EditOutcome): void {
  try {
    if (outcome) sessionStorage.setItem(storageKey, JSON.stringify({outcome, at: Date.now()}))
    else sessionStorage.removeItem(storageKey)
  } catch {
    // Without storage, the offer lasts until the reload.
  }
}

export interface Edits {
  replace(finding: OverlayFinding, suggestion: number): Promise<void>
  add(finding: OverlayFinding, everywhere: boolean): Promise<void>
  /** Shows the outcome of an edit that made this page reload. */
  resume(): void
}

export function createEdits(
  panel: () => Panel,
  open: (source: NonNullable<OverlayFinding['source']>) => void,
  onEdit: () => void
): Edits {
  function show(outcome: EditOutcome, source?: OverlayFinding['source']): void {
    if ('refusal' in outcome) {
      panel().say(`Left as it is: ${outcome.refusal}.`, source && {label: 'Open in editor', run: () => open(source)})
      return
    }
    const {done, undoId} = outcome
    panel().say(done, undoId === undefined ? undefined : {label: 'Undo', run: () => settle(ask('undo', {undoId}))})
  }

  async function settle(request: Promise<EditOutcome>, source?: OverlayFinding['source']): Promise<void> {
    const outcome = await request.catch((error: Error) => ({refusal: error.message}))
    store('done' in outcome ? outcome : undefined)
    show(outcome, source)
    if ('done' in outcome && outcome.needsReload) location.reload()
    else if ('done' in outcome) onEdit()
  }

  return {
    replace: ({id, source}, suggestion) => settle(ask('replace', {id, suggestion}), source),
    add: ({word, lang}, everywhere) => settle(ask('add', {word, lang, everywhere})),
    resume() {
      try {
        const {outcome, at} = JSON.parse(sessionStorage.getItem(storageKey) ?? '{}')
        if (outcome && Date.now() - at < offerMilliseconds) show(outcome)
      } catch {
        // There is no storage.
      }
    }
  }
}
