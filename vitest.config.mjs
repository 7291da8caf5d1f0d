import {availableParallelism} from 'node:os'
import {defineConfig} from 'vitest/config'

const mocksModules = 'packages/core/src/triage/decide.test.ts'

export default defineConfig({
  test: {
    projects: (process.env.npm_lifecycle_event === 'test:slow'
      ? [{name: 'slow', include: ['test/slow/*.test.ts']}]
      : [
          {name: 'built', include: ['test/*.test.ts', mocksModules]},
          // These files share their modules, so that each dictionary is loaded once.
          {name: 'unit', include: ['packages/*/src/**/*.test.ts'], exclude: [mocksModules], isolate: false}
        ]
    ).map((test) => ({extends: true, test})),
    restoreMocks: true,
    unstubEnvs: true,
    // Much of the time is spent waiting for other processes, so two files at once pay even on two cores.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    // Tests that start real hosts wait on events. These limits only end a hang.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: {poll: {timeout: 30_000}},
    // The built packages run as Node runs them.
    server: {deps: {external: [/\/dist\//]}}
  }
})
