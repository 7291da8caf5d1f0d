import path from 'node:path'
import type {HostLogger} from '@langspell/core/host'
import type {ResolvedConfig} from 'vite'

export function hostOf({root, publicDir, build, logger}: ResolvedConfig): {
  logger: HostLogger
  sourceFolders: string[]
  outputFolders: string[]
} {
  return {
    logger: {
      info: (message) => logger.info(`[langspell] ${message}`),
      warn: (message) => logger.warn(`[langspell] ${message}`)
    },
    sourceFolders: [root, publicDir].filter(Boolean),
    outputFolders: [path.resolve(root, build.outDir)]
  }
}
