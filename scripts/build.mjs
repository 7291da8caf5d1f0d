// Builds the four packages and the root package. npm runs this too when it installs from a git URL, where only the
// root's dependencies exist: so types are emitted here, and checked by `npm run typecheck`.
import {copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {buildSync} from 'esbuild'
import wabt from 'wabt'
import {bundleCore} from './bundle-core.mjs'
import {writeJsonSchema} from './json-schema.mjs'
import {tsc} from './run.mjs'
import {hashFiles, isStamped, packages, root} from './stamp.mjs'

const at = (...parts) => path.join(root, ...parts)
const filesIn = (folder) =>
  readdirSync(at(folder), {recursive: true})
    .filter((name) => /(?<!\.test)\.\w+$/.test(name))
    .map((name) => path.join(folder, name))

/** The root package ships the adapters too, and in it core goes by the name `langspell`. */
function copyAdapter(name) {
  for (const file of filesIn(`packages/${name}/dist`)) {
    const code = readFileSync(at(file), 'utf8').replace(/(?<=['"])@langspell\/core/g, 'langspell')
    const copy = at('dist', name, path.relative(`packages/${name}/dist`, file))
    mkdirSync(path.dirname(copy), {recursive: true})
    writeFileSync(copy, code)
  }
}

const inputs = [
  'tsconfig.base.json',
  'package.json',
  'pnpm-lock.yaml',
  ...filesIn('scripts'),
  ...filesIn('packages/core/data')
]
const hash = hashFiles([...inputs, ...packages.flatMap((name) => filesIn(`packages/${name}/src`))])
const outputs = ['dist', ...packages.map((name) => `packages/${name}/dist`)].map((folder) => at(folder))
const stamp = at('packages/core/dist/build-id.txt')

if (!isStamped(stamp, hash) || !outputs.every(existsSync)) {
  for (const folder of outputs) rmSync(folder, {recursive: true, force: true})
  for (const name of packages) tsc('--project', `packages/${name}`, '--noCheck')
  for (const name of packages.slice(1)) copyAdapter(name)
  buildSync({
    entryPoints: ['overlay-client.ts', 'report-page.ts', 'report-style.css'].map((name) =>
      at('packages/core/src/browser', name)
    ),
    outdir: at('packages/core/dist/browser'),
    bundle: true,
    format: 'esm',
    target: 'es2022',
    loader: {'.shadow.css': 'text'}
  })
  const layer = (await wabt()).parseWat(
    'layer.wat',
    readFileSync(at('packages/core/src/languages/model/layer.wat'), 'utf8')
  )
  writeFileSync(at('packages/core/dist/layer.wasm'), layer.toBinary({}).buffer)
  bundleCore(at('packages/core'))
  await writeJsonSchema(at('packages/core'))
  copyFileSync(at('packages/core/dist/schema.json'), at('dist/schema.json'))
  const {version} = JSON.parse(readFileSync(at('package.json'), 'utf8'))
  writeFileSync(at('packages/core/dist/version.txt'), version)
  writeFileSync(stamp, hash)
}
