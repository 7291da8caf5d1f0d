// The command and the page worker start much sooner from one file than from many.
import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {buildSync} from 'esbuild'

/** The libraries that every check imports. The others stay outside, and load when they are needed. */
const inlined = [
  'bcp-47',
  'bcp-47-match',
  'entities',
  'parse5',
  'picocolors',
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

/** What a host loads on its own thread before it builds, as one module. */
function bundleHost(core) {
  buildSync({
    entryPoints: [path.join(core, 'dist/entries/host/index.js')],
    outfile: path.join(core, 'dist/bundle/host.js'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    // The error class must be the one that `langspell` exports. The others load only when they are needed.
    external: ['support/errors.js', 'entries/dev/dev-overlay.js', 'entries/host/build-report.js'].map((file) =>
      path.join(core, 'dist', file)
    )
  })
}

export function bundleCore(core) {
  const {dependencies} = JSON.parse(readFileSync(path.join(core, 'package.json'), 'utf8'))
  const folder = path.join(core, 'dist/bundle')
  const {metafile, outputFiles} = buildSync({
    entryPoints: [path.join(core, 'dist/entries/bundle/exports.js')],
    bundle: true,
    format: 'iife',
    globalName: 'exported',
    platform: 'node',
    define: {'import.meta.url': 'bundleUrl'},
    external: [
      ...Object.keys(dependencies).filter((name) => !inlined.includes(name)),
      path.join(core, 'dist/entries/cli/fix.js')
    ],
    minifyWhitespace: true,
    lineLimit: 160,
    metafile: true,
    write: false
  })
  // A script from `node:vm` cannot import by itself. In ASCII, V8 keeps its text in half the memory.
  const code = outputFiles[0].text
    .replace(/(?<![\w.'"`])import\(/g, 'importModule(')
    .replace(/[^\0-\x7f]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
  const [, required] = /__require\("(?!node:|tinyglobby")(.+?)"\)/.exec(code) ?? []
  if (required)
    throw new Error(`The bundle would require ${required}, which may be an ES module. Inline it, or use import().`)
  bundleHost(core)
  writeFileSync(path.join(folder, 'core.js'), `(function (require, importModule, bundleUrl) {${code}return exported})`)
  writeFileSync(path.join(folder, 'licenses.txt'), licencesOf(Object.keys(metafile.inputs)).join('\n\n'))
  execFileSync(process.execPath, [fileURLToPath(new URL('compile-bundle.mjs', import.meta.url))], {stdio: 'inherit'})
}
