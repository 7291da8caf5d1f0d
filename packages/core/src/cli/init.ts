import {existsSync, readdirSync, readFileSync} from 'node:fs'
import {globSync} from 'tinyglobby'
import {addWords, entryProblem} from '../fix/edit-list.ts'
import {configNames, findConfigFile, readConfigFile} from '../options/config-file.ts'
import {isHugoSite} from '../options/project-folders.ts'
import {loadSettings} from '../options/settings.ts'
import {usualOutputIn} from '../run/listing/site-folder.ts'
import {manifestIn} from '../support/manifest.ts'
import {count} from '../support/numbers.ts'
import {displayPath} from '../support/paths.ts'
import {writeWhole} from '../support/safe-write.ts'
import {type Command, exitCodes, print} from './command.ts'
import {type CspellWords, readCspellWords} from './cspell-config.ts'
import {type Proposal, proposedConfig} from './proposed-config.ts'

interface Host {
  name: string
  dependency: string
  configFile: RegExp
  usualFile: string
  /** What its config imports, and the line that then uses it. */
  adapter?: string
  usage: string
}

function onVite(name: string, dependency: string, otherPlugin: string): Host {
  const usage = `export default defineConfig({plugins: [${otherPlugin}langspell()]})`
  return {name, dependency, configFile: /^vite\.config\./, usualFile: 'vite.config.js', adapter: 'vite', usage}
}

/** The others are built on Vite, so it comes last. */
const hosts: Host[] = [
  {
    name: 'Astro',
    dependency: 'astro',
    configFile: /^astro\.config\./,
    usualFile: 'astro.config.mjs',
    adapter: 'astro',
    usage: 'export default defineConfig({integrations: [langspell()]})'
  },
  {
    name: 'Eleventy',
    dependency: '@11ty/eleventy',
    configFile: /^(?:eleventy\.config|\.eleventy)\./,
    usualFile: 'eleventy.config.js',
    adapter: 'eleventy',
    usage: 'eleventyConfig.addPlugin(langspell)'
  },
  {
    name: 'Nuxt',
    dependency: 'nuxt',
    configFile: /^nuxt\.config\./,
    usualFile: 'nuxt.config.ts',
    usage: "export default defineNuxtConfig({modules: ['langspell/nuxt']})"
  },
  {
    name: 'VitePress',
    dependency: 'vitepress',
    configFile: /(?:^|\/)\.vitepress\/config(?:\/index)?\.[cm]?[jt]s$/,
    usualFile: '.vitepress/config.js',
    adapter: 'vite',
    usage: 'export default defineConfig({vite: {plugins: [langspell()]}})'
  },
  onVite('SvelteKit', '@sveltejs/kit', 'sveltekit(), '),
  onVite('React Router', '@react-router/dev', 'reactRouter(), '),
  onVite('vite-ssg', 'vite-ssg', 'vue(), '),
  onVite('Vite', 'vite', '')
]

function hostAdvice(): string[] {
  const files = [
    ...readdirSync('.'),
    ...globSync(
      ['.', '*'].map((folder) => `${folder}/.vitepress/config{,/index}.*`),
      {dot: true, ignore: 'node_modules'}
    ).sort()
  ]
  const manifest = manifestIn('.') ?? {}
  const dependencies = {...manifest.dependencies, ...manifest.devDependencies}
  const fileOf = (host: Host): string | undefined => files.find((name) => host.configFile.test(name))
  const host = hosts.find(
    (each) =>
      each.dependency in dependencies ||
      (fileOf(each) && (each.usualFile !== 'vite.config.js' || each === hosts.at(-1)))
  )
  // A Hugo site may have Vite for its scripts, but Vite never sees its pages.
  if (!host || isHugoSite('.')) {
    const output = isHugoSite('.')
      ? 'public'
      : '@docusaurus/core' in dependencies
        ? 'build'
        : (usualOutputIn('.') ?? 'dist')
    const found = isHugoSite('.') ? 'Hugo' : 'no Vite, Astro or Eleventy here'
    return [`Found ${found}. Run the command after your build, on its output folder:`, '', `  npx langspell ${output}`]
  }
  const file = fileOf(host)
  const isCommonJs = file ? /\bmodule\.exports\b/.test(readFileSync(file, 'utf8')) : manifest.type !== 'module'
  const opening =
    isCommonJs && host.adapter === 'eleventy'
      ? "  const langspell = require('langspell/eleventy')"
      : `  import langspell from 'langspell/${host.adapter}'`
  const lines = [...(host.adapter ? [opening, ''] : []), `  ${host.usage}`]
  return [`Found ${host.name}. Add these lines to ${file ?? host.usualFile}:`, '', ...lines]
}

async function importWords(
  {file, words, forbid, skipped}: CspellWords,
  existing: string | undefined
): Promise<string[]> {
  const usable = words.filter((word) => !entryProblem(word))
  const addition = usable.length > 0 && (await addWords(await loadSettings(), usable))
  const forbidden = count(Object.keys(forbid).length, 'forbidden word')
  return [
    addition
      ? `Imported ${count(addition.added.length, 'word')} from ${file} into ${displayPath(addition.file)}.`
      : `${file} has no words to import.`,
    ...(Object.keys(forbid).length === 0
      ? []
      : [
          existing
            ? `To keep its ${forbidden}, add this to ${existing}: "forbid": ${JSON.stringify(forbid)}`
            : `Imported ${forbidden} into the config.`
        ]),
    ...[...skipped, ...words.filter(entryProblem).map((word) => `${word}: ${entryProblem(word)}`)].map(
      (why) => `Not imported: ${why}`
    )
  ]
}

export const command: Command = {
  flags: [],
  async run() {
    // A config here would take the place of the workspace's.
    const found = findConfigFile(process.cwd())
    const existing = found && displayPath(found)
    const name =
      existsSync('node_modules/@langspell/core') && !existsSync('node_modules/langspell')
        ? '@langspell/core'
        : 'langspell'
    const cspell = await readCspellWords()
    const forbid = cspell && Object.keys(cspell.forbid).length > 0 ? cspell.forbid : undefined
    const settings = await loadSettings().catch(() => undefined)
    const {config: proposed, remarks}: Proposal = settings
      ? await proposedConfig(settings, cspell)
      : {config: {}, remarks: []}
    const stored = found && settings ? ((await readConfigFile(found)) as object) : {}
    const lines = Object.entries(proposed).flatMap(([option, value]) =>
      value && !(option in stored) ? `  "${option}": ${JSON.stringify(value)}` : []
    )
    const config = {$schema: `./node_modules/${name}/dist/schema.json`, ...proposed, check: {attributes: true}, forbid}
    if (!existing) await writeWhole(configNames[0]!, `${JSON.stringify(config, null, 2)}\n`)
    print(
      existing ? `Kept ${existing} as it is.` : `Wrote ${configNames[0]}.`,
      ...(lines.length > 0
        ? [
            existing ? 'This project seems to need these options too:' : 'It has what was found in this project:',
            '',
            ...lines.join(',\n').split('\n'),
            ''
          ]
        : []),
      ...(existing ? [] : [...remarks, '`check.attributes` has `alt`, `title` and the like checked too.']),
      ...(cspell ? await importWords(cspell, existing) : []),
      '',
      ...hostAdvice(),
      '',
      'Then build the site, and run `npx langspell fix` to go through its typos.'
    )
    return exitCodes.passed
  }
}
