import {availableParallelism} from 'node:os'
import {defineConfig} from 'vitest/config'

const packageTests = ['test/packages.test.ts']
const extendedTests = [
  'test/{apps,crawl,docs,frameworks,source-accuracy}.test.ts',
  'test/overlay-{edits,hosts,pages}.test.ts'
]

/** The scripts whose tests take long, or need more than Node and Chromium. */
const ownProjects = {
  'test:packages': [{name: 'packages', include: packageTests}],
  'test:extended': [{name: 'extended', include: extendedTests}],
  'test:slow': [{name: 'slow', include: ['test/slow/*.test.ts']}],
  'test:firefox': [
    {
      name: 'firefox',
      include: ['test/overlay.test.ts', 'test/overlay-{pages,edits}.test.ts'],
      env: {TEST_BROWSER: 'firefox'}
    }
  ],
  'test:grammar': [{name: 'grammar', include: ['test/languagetool/*.test.ts']}]
}
const projects = ownProjects[process.env.npm_lifecycle_event] ?? [
  {name: 'built', include: ['test/*.test.ts'], exclude: [...packageTests, ...extendedTests]},
  // These files share their modules, so that each dictionary is loaded once.
  {name: 'unit', include: ['packages/*/src/**/*.test.ts'], isolate: false}
]

export default defineConfig({
  test: {
    projects: projects.map((test) => ({extends: true, test})),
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
