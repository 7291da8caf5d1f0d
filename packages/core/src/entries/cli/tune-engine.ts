// V8 is tuned for processes that run for hours, and a check lasts seconds. Only the command tunes it, as it owns its
// process, and only on releases that are known to have these flags. Each is a threshold that V8 reads afresh: a flag
// that changes what compiled code looks like, such as `--no-regexp-tier-up`, crashes a process that is running.

const release = Number.parseInt(process.versions.node, 10)

function setFlags(...flags: string[]): void {
  if (release <= 22) process.getBuiltinModule('v8').setFlagsFromString(flags.join(' '))
}

/** A large young generation spares a long run most of its garbage collection. In a short one, touching it costs more. */
export function expectRun(length: 'short' | 'long'): void {
  setFlags(`--semi-space-growth-factor=${length === 'long' ? 16 : 1}`)
}

export function tuneEngine(): void {
  // Node cannot use its own compiled modules once a flag has changed.
  for (const name of ['crypto', 'net', 'os', 'timers/promises', 'zlib']) process.getBuiltinModule(name)
  setFlags(
    // Optimising less leaves the second core to the workers.
    release === 20 ? '--interrupt-budget=200000' : '',
    '--max-inlined-bytecode-size-cumulative=150',
    '--no-parallel-scavenge',
    // Strings alone come in more than the four shapes that V8 expects in one place.
    '--max-valid-polymorphic-map-count=10',
    // A page's tree lives just long enough to look permanent.
    '--no-allocation-site-pretenuring'
  )
  expectRun('short')
}
