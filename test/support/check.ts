import {checkSite} from '../../packages/core/src/index.ts'
import {page} from './files.ts'

/** Checks one page in memory, with no config file and no cache. */
export function checkPage(content, options = {}, more = {}) {
  return checkSite({file: 'index.html', content, ...more}, {config: false, cache: false, ...options})
}

export async function findingsIn(body, options = {}, lang = 'en') {
  return (await checkPage(page(body, lang), options)).findings
}

export async function wordsIn(body, options = {}, lang = 'en') {
  return (await findingsIn(body, options, lang)).map(({word}) => word)
}

/** Checks a project's `site` folder with the config file in its root. */
export function checkProject(root, options = {}) {
  return checkSite(`${root}/site`, {config: `${root}/langspell.config.json`, cache: false, ...options})
}

export const wordsOf = ({findings}) => findings.map(({word}) => word)
