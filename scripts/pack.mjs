// Usage: npm run pack -- [FOLDER]
// Packs every package into a folder, `release` by default, and checks each tarball with publint and Are The Types Wrong.
import {execFileSync} from 'node:child_process'
import {mkdirSync} from 'node:fs'
import path from 'node:path'
import {run} from './run.mjs'
import {root} from './stamp.mjs'

/** In the order in which they can be published: the adapters depend on core. */
const folders = ['packages/core', 'packages/vite-plugin', 'packages/eleventy-plugin', 'packages/astro-integration', '.']
const into = path.resolve(process.argv[2] ?? path.join(root, 'release'))
const tool = (file, ...args) => run(process.execPath, [path.join(root, 'test/node_modules', file), ...args])

mkdirSync(into, {recursive: true})
const tarballs = folders.map((folder) => {
  const output = execFileSync('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', into], {
    cwd: path.join(root, folder),
    encoding: 'utf8'
  })
  return path.join(into, output.trim().split('\n').at(-1))
})
for (const tarball of tarballs) {
  tool('publint/src/cli.js', 'run', tarball, '--strict', '--level', 'warning')
  tool('@arethetypeswrong/cli/dist/index.js', tarball, '--profile', 'esm-only', '--format', 'ascii')
}
console.log(`\nAll ${tarballs.length} tarballs passed. To publish them:\n`)
console.log(
  `  for tarball in ${tarballs.map((each) => `./${path.relative('.', each)}`).join(' ')}; do npm publish --access public "$tarball"; done`
)
