/** An entry of `ignorePatterns` as an expression that finds every match. Throws if it is not one. */
export function compilePattern(pattern: string | RegExp): RegExp {
  if (typeof pattern !== 'string') return new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`)
  const [, source, flags] = /^\/(.+)\/([dgimsuvy]*)$/s.exec(pattern) ?? []
  // Unicode mode refuses needless escapes such as `\-`, so it is on only where it is needed.
  const needsUnicode = /\\[pPu]\{/.test(pattern) && !/[uv]/.test(flags ?? '')
  return compilePattern(new RegExp(source ?? pattern, `${flags ?? ''}${needsUnicode ? 'u' : ''}`))
}
