import {setFlagsFromString} from 'node:v8'

/**
 * V8 is tuned for processes that run for hours. A check lasts seconds, so deep inlining does not pay for its compile
 * time, and a page's tree, which lives just long enough to look permanent, is best kept out of the old generation.
 * Only the command does this, as it owns its process, and only on releases that are known to have these flags.
 */
export function tuneEngine(): void {
  if (Number.parseInt(process.versions.node, 10) > 22) return
  setFlagsFromString(
    '--max-inlined-bytecode-size-cumulative=150 --no-allocation-site-pretenuring --semi-space-growth-factor=16'
  )
}
