import path from 'node:path'
import type {ResolvedConfig} from 'vite'
import {pagesIn} from '../built-pages.ts'
import type {Built} from './framework.ts'

/** React Router 8 prerenders in a `buildApp` hook, before ours. Gives the means to list its pages then. */
export function reactRouterPages(config: ResolvedConfig): (() => Built) | undefined {
  const context = (config as {__reactRouterPluginContext?: {reactRouterConfig: {buildDirectory: string}}})
    .__reactRouterPluginContext
  if (!context || !config.plugins.some(({name, buildApp}) => name === 'prerender' && buildApp)) return undefined
  const build = path.resolve(config.root, context.reactRouterConfig.buildDirectory)
  return () => ({pages: pagesIn(path.join(build, 'client')), outputFolders: [build]})
}
