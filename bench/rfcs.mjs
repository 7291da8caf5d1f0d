import {execFileSync} from 'node:child_process'
import {existsSync, mkdirSync, readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

const here = (file) => fileURLToPath(new URL(file, import.meta.url))
const rfcs = {url: 'https://github.com/rust-lang/rfcs', commit: '354518a8c9025f40be6f730452c1bfe71a12dc22'}

/** The Markdown of Rust's RFCs, taken from a clone of their repository. */
export function readRfcs(clone) {
  const folder = here('sites/rfcs')
  if (!existsSync(path.join(folder, 'text'))) {
    const repository = clone ?? here('sites/rfcs.git')
    if (!existsSync(repository)) execFileSync('git', ['clone', '--bare', rfcs.url, repository], {stdio: 'inherit'})
    mkdirSync(folder, {recursive: true})
    const archive = execFileSync('git', ['-C', repository, 'archive', rfcs.commit, 'text'], {maxBuffer: 2 ** 30})
    execFileSync('tar', ['-x', '-C', folder], {input: archive})
  }
  const names = readdirSync(path.join(folder, 'text')).filter((name) => name.endsWith('.md'))
  return names.sort().map((name) => ({name, text: readFileSync(path.join(folder, 'text', name), 'utf8')}))
}
