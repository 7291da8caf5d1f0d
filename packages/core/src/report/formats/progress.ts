/** A run that is over before this shows no progress. */
const quietMilliseconds = 400
const redrawMilliseconds = 80

export interface Progress {
  update(done: number, total: number): void
  clear(): void
}

/** One line on a terminal that counts pages. It writes nothing to a pipe or file. */
export function createProgress(
  stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr,
  now: () => number = Date.now
): Progress {
  let next = now() + quietMilliseconds
  let isShown = false
  return {
    update(done, total) {
      if (!stream.isTTY || process.env.TERM === 'dumb' || (now() < next && !(isShown && done === total))) return
      next = now() + redrawMilliseconds
      isShown = true
      stream.write(
        `\r\x1b[K${done < total ? `Checking spelling: ${done} of ${total} pages` : 'Telling typos from names…'}`
      )
    },
    clear() {
      if (isShown) stream.write('\r\x1b[K')
      isShown = false
    }
  }
}
