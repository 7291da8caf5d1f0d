import {statSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {attempt} from '../support/errors.ts'
import type {ReadContext} from './source-text.ts'

/** Each compiler's module, the files that it reads, and the packages through which a project may have it. */
const compilers = {
  vue: {module: 'vue/compiler-sfc', extension: '.vue', through: ['nuxt', 'vitepress']},
  svelte: {module: 'svelte/compiler', extension: '.svelte', through: []},
  astro: {module: '@astrojs/compiler-rs', extension: '.astro', through: ['astro']},
  olderAstro: {module: '@astrojs/compiler/sync', extension: '.astro', through: ['astro']}
}
type Compiler = (typeof compilers)[keyof typeof compilers]

function pathOf({module, through}: Compiler, file: string): string | undefined {
  const own = createRequire(file)
  const from = (owner?: string): NodeJS.Require => (owner ? createRequire(own.resolve(`${owner}/package.json`)) : own)
  return [...through, undefined].map((owner) => attempt(() => from(owner).resolve(module))).find(Boolean)
}

/** A compiler that a file's project has, itself or through a framework. */
export function compilerFor<Exports>({file}: ReadContext, name: keyof typeof compilers): Exports | undefined {
  const found = pathOf(compilers[name], file)
  return found === undefined ? undefined : attempt(() => createRequire(file)(found))
}

/** Stands for the compilers that would read a file, so that nothing cached outlives an install or an upgrade. */
export function compilerKey(file: string): string {
  return Object.values(compilers)
    .filter(({extension}) => extension === path.extname(file).toLowerCase())
    .map((compiler) => {
      const found = pathOf(compiler, path.resolve(file))
      return found && attempt(() => `${found} ${statSync(found).ctimeMs}`)
    })
    .join()
}
