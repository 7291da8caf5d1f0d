import {readData} from './assets.ts'

interface Wasm {
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object, imports?: object) => {exports: unknown}
}

/** Starts a WebAssembly file. That reserves 10 GB of addresses, and so throws a RangeError under a low `ulimit -v`. */
export function instantiate(file: string | URL, imports?: object): {exports: unknown} {
  const {Module, Instance} = (globalThis as unknown as {WebAssembly: Wasm}).WebAssembly
  return new Instance(new Module(readData(file)), imports)
}
