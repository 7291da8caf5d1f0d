import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {isShell} from '../../html/shell.ts'

/** The page from which an app that has not been built starts. */
function entryIn(root: string): {file: string; content: string} | undefined {
  const file = ['index.html', 'src/app.html', 'src/index.html'].map((name) => path.join(root, name)).find(existsSync)
  return file ? {file, content: readFileSync(file, 'utf8')} : undefined
}

export function languageOfEntry(root: string): string | undefined {
  return /<html[^>]*\slang=["']?([a-z][\w-]*)/i.exec(entryIn(root)?.content ?? '')?.[1]
}

/** A project's entry, if a build is going to make a shell of it. */
export function shellIn(root: string): {file: string; content: string} | undefined {
  const entry = entryIn(root)
  return entry && isShell(entry.content) ? entry : undefined
}
