// The command, the hosts and the threads start much sooner from a few files than from hundreds.
import path from 'node:path'
import {buildSync} from 'esbuild'

/** All entries share their chunks, so a build runs the very plugins that `langspell` exports. Libraries stay outside. */
export function bundleCore(core) {
  buildSync({
    absWorkingDir: core,
    entryPoints: {
      index: 'dist/index.js',
      host: 'dist/hosts/index.js',
      command: 'dist/cli/main.js',
      'build-worker': 'dist/hosts/build-worker.js',
      'dev-worker': 'dist/dev/dev-worker.js',
      'scan-worker': 'dist/run/workers/scan-worker.js'
    },
    outdir: path.join(core, 'dist/bundle'),
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external'
  })
}
