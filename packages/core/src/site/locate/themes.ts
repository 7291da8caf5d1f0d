import {realpathSync} from 'node:fs'
import path from 'node:path'
import {type Manifest, manifestIn} from '../../support/manifest.ts'
import {ancestorsOf} from '../../support/paths.ts'
import {listSources} from './list-sources.ts'

const hosts = /^(?:astro|@astrojs\/starlight|@11ty\/eleventy|vitepress|nuxt|@sveltejs\/kit|svelte|vue)$/
const themeWord = /theme|astro-(?:integration|component)|eleventy-plugin|starlight|^vitepress$/
const notShown = ['**/*.md', '**/{__tests__,__e2e__,test,tests,examples,docs}', 'dist/node']
const maxFiles = 3000

function isTheme({name = '', keywords = [], peerDependencies = {}}: Manifest): boolean {
  if (/^@?langspell\b|^(?:astro|vite)$/.test(name)) return false
  return (
    [name, keywords].flat().some((word) => themeWord.test(word)) ||
    Object.keys(peerDependencies).some((peer) => hosts.test(peer))
  )
}

/** The project's own dependencies that can put text on its pages, each with its sources. */
export function installedThemes(home: string): {name: string; files: string[]}[] {
  const {dependencies, devDependencies} = ancestorsOf(home).map(manifestIn).find(Boolean) ?? {}
  return Object.keys({...dependencies, ...devDependencies}).flatMap((name) => {
    const folder = ancestorsOf(home)
      .map((each) => path.join(each, 'node_modules', name))
      .find(manifestIn)
    if (!folder || !isTheme(manifestIn(folder)!)) return []
    const files = listSources({folders: [realpathSync(folder)], excluded: []}, notShown)
    return files.length > maxFiles ? [] : {name, files}
  })
}
