import {randomUUID} from 'node:crypto'
import {attempt} from '../support/errors.ts'
import type {EditOutcome, UndoOffer} from './protocol.ts'

export interface MadeEdit {
  done: string
  file: string
  /** Whether the file still has the edit, in a state in which taking it back loses nothing else. */
  canUndo(): boolean
  undo(): Promise<void>
}

const maxEdits = 100

/** The edits that a dev server has made. They are kept here, since an edit makes the host reload the page. */
export class EditHistory {
  #edits: (MadeEdit & {id: string})[] = []

  record(edit: MadeEdit): EditOutcome {
    this.#edits = [...this.#edits.slice(1 - maxEdits), {...edit, id: randomUUID()}]
    return {done: edit.done, file: edit.file}
  }

  offer(): UndoOffer | undefined {
    const edit = this.#edits.findLast(({canUndo}) => attempt(canUndo))
    return edit && {undoId: edit.id, done: edit.done}
  }

  async undo(undoId: string): Promise<EditOutcome> {
    const edit = this.#edits.find(({id}) => id === undoId)
    if (!edit) return {refusal: 'this server did not make that edit'}
    if (!attempt(edit.canUndo)) return {refusal: `${edit.file} has changed since`}
    await edit.undo()
    this.#edits = this.#edits.filter((each) => each !== edit)
    return {done: `Undid the edit to ${edit.file}`, file: edit.file}
  }
}
