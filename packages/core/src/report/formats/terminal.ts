import picocolors from 'picocolors'

export type Colors = ReturnType<typeof picocolors.createColors>

export interface HostLogger {
  info(message: string): void
  warn(message: string): void
}

export function wantsColor(stream: {isTTY?: boolean}, env: NodeJS.ProcessEnv = process.env): boolean {
  if (env.NO_COLOR) return false
  if (env.FORCE_COLOR !== undefined) return env.FORCE_COLOR !== '0' && env.FORCE_COLOR !== 'false'
  return stream.isTTY === true && env.TERM !== 'dumb'
}

export function colorsFor(isOn: boolean): Colors {
  return picocolors.createColors(isOn)
}

export function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** What a terminal or CI runner would act on: controls, direction overrides, and the openings of log commands. */
const activeCharacters: RegExp = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]|#(?=#(?:vso)?\[)|(?<=^\s*):(?=:)/gu

/** Text from a site, made safe to print. */
export function plain(text: string): string {
  return text.replace(activeCharacters, unicodeEscape)
}

/** The same for a message of several lines. */
export function plainLines(text: string): string {
  return text.split('\n').map(plain).join('\n')
}

/** Lines up rows of cells. Columns named in `numeric` are set to the right. */
export function table(rows: string[][], numeric: number[] = []): string[] {
  const widthOf = (column: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0)
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column))
  return rows.map((row) =>
    row
      .map((cell, column) => (numeric.includes(column) ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!)))
      .join('  ')
      .trimEnd()
  )
}

/** At most so many lines, of which the last then counts the rest. */
export function limited(lines: string[], maxLines: number, describeRest: (rest: number) => string): string[] {
  return lines.length <= maxLines ? lines : [...lines.slice(0, maxLines - 1), describeRest(lines.length - maxLines + 1)]
}
