import type {Tinypool} from 'tinypool'

type PoolOptions = NonNullable<ConstructorParameters<typeof Tinypool>[0]>

/** Room for several pages' trees, so that few of them outlive a collection. */
export const threadLimits: {maxYoungGenerationSizeMb: number} = {maxYoungGenerationSizeMb: 48}

/** Starts threads that run a module. The library is loaded only now, as most runs need none. */
export async function startPool(file: URL, options: PoolOptions): Promise<Tinypool> {
  const {Tinypool} = await import('tinypool')
  // The host's flags, such as loaders, are not meant for these threads.
  return new Tinypool({filename: file.href, execArgv: [], resourceLimits: threadLimits, ...options})
}
