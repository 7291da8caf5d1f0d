import type {Tinypool} from 'tinypool'
import {hasFunctions} from '../options/settings.ts'
import {assetUrl} from '../support/assets.ts'
import {lazy} from '../support/lazy.ts'
import {startPool} from '../support/thread-pool.ts'
import type {DevChecker, DevSetup} from './dev-checker.ts'
import type {Call, Method} from './dev-worker.ts'

export interface CheckerThread {
  call<Name extends Method>(method: Name, ...argument: Parameters<DevChecker[Name]>): ReturnType<DevChecker[Name]>
  close(): Promise<void>
}

/** The thread ends this long after the last tab was seen, and starts again on the next request. */
const idleMilliseconds = 5 * 60 * 1000

/** Runs the checker off the server's thread, so that loading a dictionary never holds up a page or a reload. */
export function startChecker(setup: DevSetup): CheckerThread {
  let pool: Promise<Tinypool> | undefined
  const local = lazy(async () => new (await import('./dev-checker.ts')).DevChecker(setup))

  async function run(call: Call): Promise<unknown> {
    // A function cannot be sent to another thread. One in the config file can be loaded there.
    if (hasFunctions(setup.options)) return (await local())[call.method](call.argument as never)
    pool ??= startPool(assetUrl('dev/dev-worker.js'), {
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: idleMilliseconds
    }).then(
      // A thread that dies while idle is replaced at the next request, and must not take the server with it.
      (threads) => threads.on('error', () => {})
    )
    return (await pool).run(call)
  }

  return {
    call: ((method: Method, argument?: unknown) => run({setup, method, argument})) as CheckerThread['call'],
    async close() {
      const running = pool
      pool = undefined
      await (await running)?.destroy()
    }
  }
}
