import {mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {onTestFinished} from 'vitest'

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(root, name)
    mkdirSync(path.dirname(file), {recursive: true})
    writeFileSync(
      file,
      typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content)
    )
  }
}

/** A folder that lasts for one test, by default outside the checkout. An object among the files is written as JSON. */
export function makeFolder(files = {}, parent = tmpdir()) {
  mkdirSync(parent, {recursive: true})
  const root = realpathSync(mkdtempSync(path.join(parent, 'langspell-')))
  onTestFinished(() => rmSync(root, {recursive: true, force: true, maxRetries: 5}))
  writeFiles(root, files)
  return root
}

export function read(root, name) {
  return readFileSync(path.join(root, name), 'utf8')
}

/** Every file below a folder, with its bytes as a Latin-1 string. */
export function contentsOf(folder) {
  const files = readdirSync(folder, {recursive: true, withFileTypes: true}).filter((entry) => entry.isFile())
  const paths = files.map((entry) => path.join(entry.parentPath, entry.name))
  return Object.fromEntries(
    paths.map((file) => [path.relative(folder, file).replaceAll('\\', '/'), readFileSync(file, 'latin1')])
  )
}

/** A page whose body starts on line 2. */
export function page(body, lang = 'en') {
  return `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"></head><body>\n${body}\n</body></html>\n`
}

export const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
export const latin1 = (text) => Buffer.from(text, 'latin1')
