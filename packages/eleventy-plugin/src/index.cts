import type {Options} from '@langspell/core/host' with {'resolution-mode': 'import'}
import type {EleventyConfig} from './eleventy.ts' with {'resolution-mode': 'import'}

/** The same plugin, for `require`. Eleventy 3 waits for a plugin that is asynchronous. */
function langspell(eleventyConfig: EleventyConfig, options?: Options): Promise<void> {
  // An older Eleventy does not wait, and can only be told at once.
  if (!eleventyConfig.directories)
    throw new Error(
      "langspell's plugin needs Eleventy 3. With an older one, take the plugin out, and run `npx langspell _site --source .` after the build."
    )
  return import('./plugin.ts').then(({default: plugin}) => plugin(eleventyConfig, options))
}

export = langspell
