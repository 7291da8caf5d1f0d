import type {Notice, Page} from '@langspell/core/host'
import type {ResolvedConfig} from 'vite'

const afterBuild = (folder: string): string =>
  `Take this plugin out of the build, and add \`&& langspell ${folder} --source .\` to the build script.`

/** By the name of one of its plugins, a framework whose pages this plugin cannot wait for, and what to add instead. */
const frameworks: [plugin: RegExp, name: string, advice: string][] = [
  [/^nuxt:/, 'Nuxt', "Add `modules: ['langspell/nuxt']` to nuxt.config, in place of this plugin."],
  [
    /^astro:/,
    'Astro',
    "Add `integrations: [langspell()]` from 'langspell/astro' to astro.config, in place of this plugin."
  ],
  [/^(?:react-router|remix)$/, 'React Router', afterBuild('build/client')],
  [
    /^vite-plugin-sveltekit-setup$/,
    'SvelteKit',
    "Add `adapter: adapter()` from '@sveltejs/adapter-static' to its options."
  ],
  [
    /^(?:vike|vite-plugin-qwik-(?:city|router)|tanstack-start|solid-start|vinxi|nitro|@analogjs\/vite-plugin-nitro)\b/,
    'The framework',
    afterBuild('OUTPUT_FOLDER')
  ]
]

/** The notice for a build whose pages are made after Vite's part of it, if this is one. */
export function unreadNotices({plugins, build}: ResolvedConfig, pages: Page[]): Notice[] {
  const [, name, advice] = frameworks.find(([pattern]) => plugins.some((plugin) => pattern.test(plugin.name))) ?? []
  if (!name && (pages.length > 0 || build.lib)) return []
  const message = name
    ? `${name} renders its pages after Vite has finished, so they went unchecked. ${advice}`
    : `Vite built no page, so any that are rendered later went unchecked. ${afterBuild('OUTPUT_FOLDER')}`
  return [{rule: 'unchecked-pages', message}]
}
