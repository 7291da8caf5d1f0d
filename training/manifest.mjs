// The sources in manifest.json, unpacked into training/data. None of their text is committed.
import {execFileSync} from 'node:child_process'
import {existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {matcher} from '../packages/core/dist/options/globs.js'

export const manifest = JSON.parse(readFileSync(new URL('manifest.json', import.meta.url), 'utf8'))
export const dataFolder = fileURLToPath(new URL('data', import.meta.url))

/** Runs git in a source's clone. `LANGSPELL_CLONES` names a folder that has, or is to get, one at each `owner/name`. */
export function git({repository}, args, input) {
  const clone = path.join(process.env.LANGSPELL_CLONES ?? path.join(dataFolder, 'clones'), repository)
  if (!existsSync(clone))
    execFileSync('git', ['clone', '--bare', `https://github.com/${repository}`, clone], {stdio: 'inherit'})
  return execFileSync('git', ['-C', clone, ...args], {input, maxBuffer: 2 ** 31 - 1})
}

/** A folder or file in training/data, which `make` fills the first time. */
export function kept(name, make) {
  const target = path.join(dataFolder, name)
  if (existsSync(target)) return target
  const draft = `${target}.draft`
  rmSync(draft, {recursive: true, force: true})
  mkdirSync(path.dirname(draft), {recursive: true})
  make(draft)
  renameSync(draft, target)
  return target
}

export function keptLines(name, make) {
  return readFileSync(
    kept(name, (file) => writeFileSync(file, make().join('\n'))),
    'utf8'
  )
    .split('\n')
    .filter(Boolean)
}

function filesOfPackage({package: name, version, files}) {
  const folder = kept(`packages/${name}`, (draft) => {
    mkdirSync(draft)
    execFileSync('apt-get', ['download', `${name}=${version}`], {cwd: draft, stdio: 'pipe'})
    execFileSync('dpkg-deb', ['--extract', readdirSync(draft)[0], '.'], {cwd: draft})
  })
  return readdirSync(folder, {recursive: true, withFileTypes: true})
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)))
    .filter(matcher([files]))
    .sort()
    .map((file) => ({name: file, bytes: readFileSync(path.join(folder, file))}))
}

/** Each file of a source, with its bytes. Files of a megabyte or more are tables and dumps, but for plain text. */
export function filesOf(source) {
  if (source.package) return filesOfPackage(source)
  const isWanted = matcher([source.files])
  const entries = git(source, ['ls-tree', '-r', '-l', '-z', source.commit])
    .toString()
    .split('\0')
    .map((line) => /^100\d+ blob (\w+) +(\d+)\t(.*)$/s.exec(line))
    .filter((entry) => entry && isWanted(entry[3]) && entry[2] < (entry[3].endsWith('.txt') ? 4e6 : 1e6))
  const output = git(source, ['cat-file', '--batch'], `${entries.map(([, id]) => id).join('\n')}\n`)
  let at = 0
  return entries.map(([, , size, name]) => {
    const start = output.indexOf('\n', at) + 1
    at = start + Number(size) + 1
    return {name, bytes: output.subarray(start, at - 1)}
  })
}
