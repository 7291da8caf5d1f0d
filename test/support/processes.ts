import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, realpathSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {stripVTControlCharacters} from 'node:util'
import {onTestFinished} from 'vitest'

export const repository = fileURLToPath(new URL('../..', import.meta.url))
export const bin = path.join(repository, 'packages/core/bin.js')

/** The environment of a user's shell: hosts behave differently under a test runner, in CI or below `npm run`. */
function userEnv(extra) {
  const kept = Object.entries(process.env).filter(
    ([name]) =>
      !/^(?:VITEST|NODE_ENV|NODE_PATH|GITHUB_|CI$|TEST$|MODE$|DEV$|PROD$|SSR$|BASE_URL$|FORCE_COLOR|NO_COLOR|npm_(?!config_(?:registry|cache|userconfig)))/.test(
        name
      )
  )
  return {...Object.fromEntries(kept), ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true', ...extra}
}

/** Starts a process, which is ended with the test. */
export function start(command, args, cwd, env = {}) {
  const child = spawn(command, args, {cwd, env: userEnv(env)})
  const closed = once(child, 'close')
  const output = {stdout: '', stderr: '', all: ''}
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => {
      output[stream] += text
      output.all += stripVTControlCharacters(text)
      child.emit('output')
    })
  }
  onTestFinished(async () => {
    child.kill('SIGKILL')
    if (child.exitCode === null && child.signalCode === null) await once(child, 'exit')
  })

  async function waitFor(pattern) {
    while (!pattern.test(output.all)) {
      const hasEnded = await Promise.race([once(child, 'output').then(() => false), closed.then(() => true)])
      if (hasEnded && !pattern.test(output.all))
        throw new Error(`The process ended without printing ${pattern}:\n${output.all}`)
    }
    return pattern.exec(output.all)
  }
  return {child, output, waitFor, done: closed.then(([status]) => ({status, ...output}))}
}

export function run(command, args, cwd, env = {}) {
  const {child, done} = start(command, args, cwd, env)
  child.stdin.end()
  return done
}

export function langspell(cwd, args, env = {}) {
  return run(process.execPath, [bin, ...args], cwd, env)
}

export async function langspellJson(cwd, args) {
  const result = await langspell(cwd, [...args, '--format', 'json'])
  return {...result, ...JSON.parse(result.stdout)}
}

/** Gives a project packages by linking to ours, the way pnpm lays them out. Values are paths within the repository. */
export function linkPackages(root, packages) {
  for (const [name, folder] of Object.entries(packages)) {
    const link = path.join(root, 'node_modules', name)
    mkdirSync(path.dirname(link), {recursive: true})
    symlinkSync(realpathSync(path.join(repository, folder)), link, 'junction')
  }
}
