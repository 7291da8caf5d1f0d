// The command and the threads start much sooner from a few files than from hundreds.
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
    entryPoints: [path.join(core, 'dist/hosts/index.js')],
    outfile: path.join(core, 'dist/bundle/host.js'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
    // The error class must be the one that `langspell` exports. The others load only when they are needed.
    external: ['support/errors.js', 'dev/dev-overlay.js', 'hosts/build-report.js'].map((file) =>
      path.join(core, 'dist', file)
    )
  })
}

export function bundleCore(core) {
  const {dependencies} = JSON.parse(readFileSync(path.join(core, 'package.json'), 'utf8'))
  const outdir = path.join(core, 'dist/bundle')
  const {metafile} = buildSync({
    absWorkingDir: core,
    entryPoints: {
      command: 'dist/cli/main.js',
      'build-worker': 'dist/hosts/build-worker.js',
      'page-worker': 'dist/run/workers/page-worker.js'
    },
    outdir,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    external: Object.keys(dependencies).filter((name) => !inlined.includes(name)),
    minifyWhitespace: true,
    lineLimit: 160,
    metafile: true
  })
  const inputs = Object.keys(metafile.inputs).map((file) => path.join(core, file))
  writeFileSync(
    path.join(outdir, 'licenses.txt'),
    licencesOf(inputs.filter((file) => !file.startsWith(path.join(core, 'dist')))).join('\n\n')
  )
  bundleHost(core)
}
