import {DevChecker, type DevSetup} from './dev-checker.ts'

export type Method = keyof DevChecker

export interface Call {
  setup: DevSetup
  method: Method
  argument?: unknown
}

/** A thread serves one dev server. */
let checker: DevChecker | undefined

export default function call({setup, method, argument}: Call): Promise<unknown> {
  checker ??= new DevChecker(setup)
  return checker[method](argument as never)
}
