import {setFlagsFromString} from 'node:v8'

/**
 * V8 is tuned for processes that run for hours. A check lasts seconds, so deep inlining does not pay for its compile
 * time, and a page's tree, which lives just long enough to look permanent, is best kept out of the old generation.
 * Only the command does this, as it owns its process, and only on releases that are known to have these flags.
 */
export function tuneEngine(): void {
  const release = Number.parseInt(process.versions.node, 10)
  if (release > 22) return
  // Optimising only the hottest functions leaves the second core to the workers.
  if (release === 20) setFlagsFromString('--interrupt-budget=200000')
  setFlagsFromString(
    '--max-inlined-bytecode-size-cumulative=150 --no-allocation-site-pretenuring --semi-space-growth-factor=16 --max-valid-polymorphic-map-count=10'
  )
}
