// Checks each page of the real sites twice, with the site checker's own parser and with rehype-parse, and compares.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {checkSite} from 'langspell'
import {decodePage} from '../packages/core/dist/documents/decode-page.js'
import {fastFindings, referenceFindings} from '../test/support/reference.mjs'
import {pagesIn, site} from './sites.mjs'

const options = {config: false, cache: false, defaultLanguage: 'en', check: {attributes: true}}
const reference = referenceFindings(options)
// Triage goes by the whole site in one and by the page in the other, so the words and their places are compared.
const placesOf = (lines) => lines.map((line) => line.split(' ', 3).toSpliced(1, 1).join(' ')).join('\n')

for (const [name, below] of [
  ['python', ''],
  ['apache', ''],
  ['install-guide', 'en']
]) {
  const folder = path.join(site(name), below)
  const {findings} = await checkSite(folder, options)
  const pages = pagesIn(folder).map((page) => path.join(folder, page))
  // A slip in one of the site's own names shows only on the whole site.
  const nameSlips = new Set(findings.filter(({kind}) => kind === 'name').map(({word}) => word))
  const comparable = (lines) => placesOf(lines.filter((line) => !nameSlips.has(line.split(' ')[2])))
  let differing = 0
  for (const file of pages) {
    const own = fastFindings({findings: findings.filter((finding) => path.resolve(finding.file) === file)})
    if (comparable(own) === comparable(await reference(decodePage(readFileSync(file), file).text))) continue
    console.log(`Differs: ${file}`)
    differing++
    process.exitCode = 1
  }
  console.log(`${name}: ${pages.length} pages, ${findings.length} findings, ${differing} pages differ`)
}
