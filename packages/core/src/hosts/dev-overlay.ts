import type {DevHost, DevOverlay} from '../dev/dev-overlay.ts'

/** The server side of the overlay, or `undefined` if it is turned off. A build does not load its code. */
export async function createDevOverlay(host: DevHost): Promise<DevOverlay | undefined> {
  return (await import('../dev/dev-overlay.ts')).startOverlay(host)
}
