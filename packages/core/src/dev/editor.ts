import {existsSync} from 'node:fs'
import {load} from '../support/assets.ts'
import {Refusal} from './guards.ts'

type Launch = (place: string, onError: (file: string, message: string | null) => void) => void

/** Opens a place in the editor that `LAUNCH_EDITOR` or `EDITOR` names, or in one that is running. */
export function openInEditor(file: string, line: number, column: number): void {
  if (!existsSync(file)) throw new Refusal(404, 'The file no longer exists.')
  let failure: string | undefined
  load<Launch>('launch-editor')(`${file}:${line}:${column}`, (_, message) => {
    failure = message ?? 'No editor was found. Set LAUNCH_EDITOR, for example to "code".'
  })
  // Only a failure to find an editor comes back at once. The library prints any later one in the terminal.
  if (failure) throw new Refusal(500, failure)
}
