import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {expect, test} from 'vitest'

const src = import.meta.dirname
const architecture = readFileSync(path.join(src, '../../../docs/architecture.md'), 'utf8')
const layers = [...architecture.matchAll(/^\| `(\w+)\/` \|/gm)].map(([, name]) => name)

test('docs/architecture.md lists every folder, and each imports only from those before it', () => {
  const folders = readdirSync(src, {withFileTypes: true}).filter((entry) => entry.isDirectory())
  expect(layers.toSorted()).toEqual(folders.map(({name}) => name).sort())
  const layerOf = (file) => layers.indexOf(file.split(path.sep)[0])
  const upward = readdirSync(src, {recursive: true})
    .filter((file) => /(?<!\.test)\.ts$/.test(file) && layerOf(file) !== -1)
    .flatMap((file) =>
      [...readFileSync(path.join(src, file), 'utf8').matchAll(/(?:from |import\()'(\.[^']+)'/g)]
        .map(([, specifier]) => path.join(path.dirname(file), specifier))
        .filter((imported) => layerOf(imported) === -1 || layerOf(imported) > layerOf(file))
        .map((imported) => `${file} imports ${imported}`)
    )
  expect(upward).toEqual([])
})
