import type {Options} from '@langspell/core/host' with {'resolution-mode': 'import'}
import type {EleventyConfig} from './eleventy.ts' with {'resolution-mode': 'import'}

/** The same plugin, for `require`. Eleventy waits for a plugin that is asynchronous. */
async function langspell(eleventyConfig: EleventyConfig, options?: Options): Promise<void> {
  const {default: plugin} = await import('./plugin.ts')
  await plugin(eleventyConfig, options)
}

export = langspell
