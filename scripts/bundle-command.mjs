// The command and the page worker start much sooner from a few files than from a hundred and fifty.
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {buildSync} from 'esbuild'

/** The libraries that every check imports. The others stay outside, and load when they are needed. */
const inlined = [
  'bcp-47',
  'bcp-47-match',
  'entities',
  'parse5',
  'picocolors',
  'picomatch',
  'property-information',
  'unist-util-visit',
  'valibot'
]

/** The licence of each package that has code in the bundle. */
function licencesOf(inputs) {
  const folders = inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [])
  return [...new Set(folders)].sort().map((folder) => {
    const {name, version} = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'))
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    return `${name} ${version}\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}\n`
  })
}

export function bundleCommand(core) {
  const {dependencies} = JSON.parse(readFileSync(path.join(core, 'package.json'), 'utf8'))
  const outdir = path.join(core, 'dist/command')
  const {metafile} = buildSync({
    entryPoints: ['entries/cli/main.js', 'site/page-worker.js'].map((file) => path.join(core, 'dist', file)),
    entryNames: '[name]',
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(dependencies).filter((name) => !inlined.includes(name)),
    metafile: true
  })
  writeFileSync(path.join(outdir, 'licenses.txt'), licencesOf(Object.keys(metafile.inputs)).join('\n\n'))
}
