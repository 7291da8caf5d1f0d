// Real sites, unpacked from Debian's documentation packages into bench/sites.
import {execFileSync} from 'node:child_process'
import {cpSync, existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

const home = fileURLToPath(new URL('sites', import.meta.url))

function pythonManual() {
  const version = /python(3\.\d+)-doc/.exec(
    execFileSync('apt-cache', ['depends', 'python3-doc'], {encoding: 'utf8'})
  )[1]
  return [`python${version}-doc`, `python${version}/html`]
}

/** Each site's package, and its folder below usr/share/doc. */
const origins = {
  python: pythonManual,
  apache: () => ['apache2-doc', 'apache2-doc/manual'],
  handbook: () => ['debian-handbook', 'debian-handbook/html'],
  'install-guide': () => ['installation-guide-amd64', 'installation-guide-amd64']
}

export function pagesIn(folder) {
  return readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith('.html'))
    .sort()
}

/** The folder of a site, which is downloaded the first time. */
export function site(name) {
  const folder = path.join(home, name)
  if (existsSync(folder)) return folder
  mkdirSync(home, {recursive: true})
  const work = mkdtempSync(path.join(home, 'unpacking-'))
  try {
    const [debianPackage, inside] = origins[name]()
    execFileSync('apt-get', ['download', debianPackage], {cwd: work, stdio: 'pipe'})
    execFileSync('dpkg-deb', ['--extract', readdirSync(work)[0], 'files'], {cwd: work})
    // Untranslated pages are links to English ones.
    const filter = (file) => !lstatSync(file).isSymbolicLink()
    cpSync(path.join(work, 'files/usr/share/doc', inside), path.join(work, 'site'), {recursive: true, filter})
    renameSync(path.join(work, 'site'), folder)
    return folder
  } catch (error) {
    throw new Error(`Cannot unpack the ${name} site. This needs Debian's apt-get; run \`apt-get update\` first.`, {
      cause: error
    })
  } finally {
    rmSync(work, {recursive: true})
  }
}

const cspellDictionaries = {de: 'de-de', fr: 'fr-fr', es: 'es-es', it: 'it-it'}

/** The languages beside English that both checkers have. */
export const translations = Object.keys(cspellDictionaries)

/** The file that gives cspell a language's dictionary. */
export function cspellConfigOf(lang) {
  return fileURLToPath(
    new URL(`node_modules/@cspell/dict-${cspellDictionaries[lang]}/cspell-ext.json`, import.meta.url)
  )
}
