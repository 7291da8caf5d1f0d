import {spawnSync} from 'node:child_process'
import path from 'node:path'
import {root} from './stamp.mjs'

/** Runs a command in the repository's root, and ends the script if it fails. */
export function run(command, args, options = {}) {
  const {status, error} = spawnSync(command, args, {cwd: root, stdio: 'inherit', ...options})
  if (error) console.error(`Could not run ${command}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

export function tsc(...args) {
  run(process.execPath, [path.join(root, 'node_modules/typescript/bin/tsc'), ...args])
}
