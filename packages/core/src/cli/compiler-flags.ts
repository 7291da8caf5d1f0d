import {setFlagsFromString} from 'node:v8'
import {attempt} from '../support/errors.ts'

/** V8 prints an error for a flag that it no longer has, so this is the last Node that the flag was tried on. */
const lastKnownNode = 24

/**
 * A quarter of a large check's processor time goes into V8's optimising compiler, and less inlining saves much of that.
 * The flag holds for the whole process, so only the command sets it, and never a host's plugin.
 */
export function limitInlining(): void {
  // Other runtimes pass for Node, and may refuse.
  if (Number.parseInt(process.versions.node, 10) <= lastKnownNode)
    attempt(() => setFlagsFromString('--max-inlined-bytecode-size-cumulative=200'))
}
