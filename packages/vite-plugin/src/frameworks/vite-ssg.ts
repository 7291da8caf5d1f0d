import path from 'node:path'
import {pagesIn} from '../built-pages.ts'
import type {Framework} from './framework.ts'

/** vite-ssg reads its options from a config that it resolves before Vite's two builds, and renders after them. */
export const viteSsg: Framework = (config, check) => {
  if (!/vite-ssg/.test(process.argv[1] ?? '')) return false
  const withOptions = config as {ssgOptions?: {onFinished?(): unknown}}
  const onFinished = withOptions.ssgOptions?.onFinished
  const outDir = path.resolve(config.root, config.build.outDir)
  withOptions.ssgOptions = {
    ...withOptions.ssgOptions,
    async onFinished() {
      await onFinished?.()
      await check({pages: pagesIn(outDir), outputFolders: [outDir]})
    }
  }
  return true
}
