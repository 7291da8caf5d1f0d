// Installs and builds with nothing but Node and npm. Each step is skipped while its inputs are unchanged.
import {readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {run} from './run.mjs'
import {hashFiles, isStamped, packages, root} from './stamp.mjs'

const {packageManager} = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'))
const stamp = path.join(root, 'node_modules/.setup-stamp')
const manifests = ['.', ...packages.map((name) => `packages/${name}`)].map((folder) => `${folder}/package.json`)
const hash = hashFiles(['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...manifests])

if (!isStamped(stamp, hash)) {
  const install = ['pnpm', 'install', '--frozen-lockfile', '--config.confirm-modules-purge=false']
  // On Windows npm is a .cmd file, which only a shell can start.
  run('npm', ['exec', '--yes', `--package=${packageManager}`, '--', ...install], {shell: process.platform === 'win32'})
  writeFileSync(stamp, hash)
}
await import('./build.mjs')
