/** A fault in what the user gave us. Its message is complete, so it is shown without a stack. */
export class LangspellError extends Error {
  override name = 'LangspellError'

  constructor(message: string) {
    super(message)
    this.stack = `${this.name}: ${message}`
  }
}

const causes: Record<string, string> = {
  ENOENT: 'it does not exist',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is not a folder',
  ELOOP: 'it is a loop of links',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full'
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Why something failed, in words that fit after a colon. */
export function causeOf(error: unknown): string {
  return causes[errorCode(error) ?? ''] ?? (error instanceof Error ? error.message : String(error))
}

/** The result of some work, or `undefined` if it throws. Only for work whose failure is no fault, or is reported elsewhere. */
export function attempt<Value>(work: () => Value): Value | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
