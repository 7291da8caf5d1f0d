import {availableParallelism} from 'node:os'
import {defineConfig} from 'vitest/config'

export default defineConfig({
  test: {
    include:
      process.env.npm_lifecycle_event === 'test:slow'
        ? ['test/slow/*.test.ts']
        : ['packages/*/src/**/*.test.ts', 'test/*.test.ts'],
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
