import path from 'node:path'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {openScanTools, type ScanTools} from '../languages/scan-tools.ts'
import type {Options} from '../options/schema.ts'
import {loadSettings} from '../options/settings.ts'
import {lazyByKey} from '../support/lazy.ts'
import {relativePath} from '../support/paths.ts'

declare module 'unified' {
  interface Data {
    /** Set on langspell's own processors, whose plugins then take no options. */
    langspell?: ScanTools
  }
}

/** A plugin's tools: its processor's, or else those that its options and the config file give. */
export function toolsOf(processor: Processor, options?: Options | null): (file: VFile) => Promise<ScanTools> {
  const own = processor.data('langspell')
  const open = lazyByKey(async (folder: string) => own ?? openScanTools(await loadSettings(options ?? {}, folder)))
  return (file) => open(file.cwd)
}

/** The path that globs match, for a file of somebody else's pipeline. */
export function sitePathOf(file: VFile): string {
  return file.path ? relativePath(file.cwd, path.resolve(file.cwd, file.path)) : ''
}
