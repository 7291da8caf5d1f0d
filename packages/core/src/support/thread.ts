import type {MessagePort} from 'node:worker_threads'
import {LangspellError} from './errors.ts'

type Exports = Record<string, (argument: never) => unknown>

/** Another thread, which runs the exports of one module. It starts with the first call, and keeps no idle process alive. */
export interface Thread<Module extends Exports> {
  call<Name extends keyof Module & string>(
    name: Name,
    argument: Parameters<Module[Name]>[0],
    ports?: MessagePort[]
  ): Promise<Awaited<ReturnType<Module[Name]>>>
  close(): Promise<void>
}

export interface ThreadOptions {
  /** How many calls the thread is sent before it has answered. @default 1 */
  callsAtOnce?: number
  /** The thread ends after so many idle milliseconds, and starts again at the next call. @default never */
  idleTimeout?: number
}

/** Room for several pages' trees, so that few of them outlive a collection. */
const resourceLimits = {maxYoungGenerationSizeMb: 48}

/** An error loses its class on its way from a thread. */
function revived(error: Error): Error {
  return error?.stack?.startsWith('LangspellError: ') ? new LangspellError(error.message) : error
}

export function startThread<Module extends Exports>(
  file: URL,
  {callsAtOnce = 1, idleTimeout}: ThreadOptions = {}
): Thread<Module> {
  const start = async () => {
    const {Tinypool} = await import('tinypool')
    const threads = {minThreads: idleTimeout ? 0 : 1, maxThreads: 1, concurrentTasksPerWorker: callsAtOnce, idleTimeout}
    // The host's flags, such as loaders, are not meant for this thread.
    const pool = new Tinypool({filename: file.href, execArgv: [], resourceLimits, ...threads})
    // A thread that dies while idle is replaced, and must not take the host with it.
    return pool.on('error', () => {})
  }
  let started: ReturnType<typeof start> | undefined
  const watched = new WeakSet<object>()

  return {
    async call(name, argument, transferList) {
      started ??= start()
      const pool = await started
      const result = pool.run(argument, {name, transferList})
      // The pool notices a thread that throws, and would wait for ever on one that just ends.
      for (const thread of pool.threads.filter((each) => !watched.has(each))) {
        watched.add(thread)
        thread.once(
          'exit',
          () => pool.threads.includes(thread) && thread.emit('error', new Error('it ended unexpectedly'))
        )
      }
      return result.catch((error) => Promise.reject(revived(error)))
    },
    async close() {
      const running = started
      started = undefined
      await (await running)?.destroy()
    }
  }
}
