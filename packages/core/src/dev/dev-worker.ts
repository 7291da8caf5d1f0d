import {DevChecker, type DevSetup} from './dev-checker.ts'

export interface Call {
  setup: DevSetup
  method: keyof DevChecker
  argument?: unknown
}

/** A thread serves one dev server. */
let checker: DevChecker | undefined

export function call({setup, method, argument}: Call): Promise<unknown> {
  checker ??= new DevChecker(setup)
  return checker[method](argument as never)
}
