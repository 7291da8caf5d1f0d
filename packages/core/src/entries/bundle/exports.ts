// What the bundle gives. Each part is evaluated only when it is asked for.

export const command = (): Promise<typeof import('../cli/main.ts')> => import('../cli/main.ts')

export const pageWorker = (): Promise<typeof import('../../site/workers/page-worker.ts')> =>
  import('../../site/workers/page-worker.ts')
export const buildWorker = (): Promise<typeof import('../host/build-worker.ts')> => import('../host/build-worker.ts')
