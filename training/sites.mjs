// The labelled sites. Markdown is checked as it stands, which spares building each site.
import {mkdirSync, readdirSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {loadSettings} from '../packages/core/dist/options/settings.js'
import {openProject} from '../packages/core/dist/run/project.js'
import {filesOf, kept} from './manifest.mjs'

/** Where the dictionaries of the languages that are not built in are installed. */
export const dictionaryFolder = fileURLToPath(new URL('../test', import.meta.url))

export const project = await openProject(
  await loadSettings({config: false, cache: false, baseline: false, workers: 0}, dictionaryFolder)
)

/** A site's pages, as the site checker takes them. A Markdown file is named by its path, which has its language. */
export function pagesOf(site) {
  const folder = kept(`sites/${site.name}`, (draft) => {
    mkdirSync(draft)
    for (const [index, {name, bytes}] of filesOf(site).entries()) {
      const isSayings = name.endsWith('.fortunes')
      const content = isSayings ? bytes.toString().replace(/[<&]/g, ' ').replace(/^%$/gm, '<p>') : bytes
      writeFileSync(
        path.join(
          draft,
          String(index).padStart(4, '0') +
            (isSayings ? '.html' : `.${site.lang}${path.extname(name).replace('qmd', 'md')}`)
        ),
        content
      )
    }
  })
  return readdirSync(folder)
    .sort()
    .map((name) => {
      const file = path.join(folder, name)
      return name.endsWith('.html') ? {file, path: name, contentLanguage: site.lang} : file
    })
}
