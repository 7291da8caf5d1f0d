// Any installed Vite app, built with and without the plugin and its defaults.
import {readdirSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {addedTimes, measure, medianCells} from './measure.mjs'

export function measureApp(root, rounds) {
  const own = readdirSync(root).find((name) => /^vite\.config\.[cm]?[jt]s$/.test(name))
  if (!own) throw new Error(`${root} has no Vite config`)
  const config = path.join(root, 'langspell-bench.config.mjs')
  writeFileSync(
    config,
    `import own from './${own}'
    export default async (env) => {
      const config = await (typeof own === 'function' ? own(env) : own)
      const added = process.env.PLUGIN ? (await import(process.env.PLUGIN)).default() : []
      return {...config, plugins: [config.plugins, added]}
    }`
  )
  const build = (env) => measure(['node_modules/vite/bin/vite.js', 'build', '--config', config], root, env).seconds
  const withPlugin = {PLUGIN: import.meta.resolve('langspell/vite')}
  try {
    build()
    const runs = Array.from({length: rounds}, () => addedTimes(root, build, withPlugin))
    console.log('\n| App | Host alone | Added, cold | Added, unchanged |\n| --- | --: | --: | --: |')
    console.log(`| ${path.basename(root)} | ${medianCells(runs)} |`)
  } finally {
    rmSync(config)
  }
}
