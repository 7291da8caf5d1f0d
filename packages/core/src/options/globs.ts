import {load} from '../support/assets.ts'

/** A glob for some letters in either case: `[mM][dD]` for `md`. */
export function inAnyCase(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`)
}

/** To a glob library, `(old)` is a group that matches `old`, and `*.md` does not match `NOTES.MD`. Users mean otherwise. */
export function asUsersMeanIt(glob: string): string {
  return glob
    .replace(/(?<![\\!@?*+])\(([^()|\\/]*)\)/g, '\\($1\\)')
    .replace(/(?<=\*[^/]*\.)(?:\w+|\{[\w,]+\})$/, inAnyCase)
}

/** A glob as it is matched. Globs may use Windows's backslashes, but one before a bracket escapes it. */
export function tidyGlob(glob: string): string {
  const tidy = glob
    .trim()
    .replace(/\\(?![()[\]{}])/g, '/')
    .replace(/^(!?)\.?\/+/, '$1')
    .replace(/\/+$/, '')
  return asUsersMeanIt(tidy) || '**'
}

export function isNegation(glob: string): boolean {
  return /^\s*!(?!\()/.test(glob)
}

/** A glob also matches everything below a folder that it names, so `de` means `de/**`. */
export function matcher(globs: readonly string[]): (path: string) => boolean {
  const cleaned = globs.map(tidyGlob)
  const anyOf = (list: string[]): ((path: string) => boolean) =>
    list.length === 0
      ? () => false
      : load<typeof import('picomatch')>('picomatch')(
          list.flatMap((glob) => [glob, `${glob}/**`]),
          {dot: true}
        )
  const wanted = cleaned.filter((glob) => !isNegation(glob))
  const negated = cleaned.filter(isNegation).map((glob) => glob.slice(1))
  const [isWanted, isNegated] = [anyOf(wanted.length === 0 && negated.length > 0 ? ['**'] : wanted), anyOf(negated)]
  return (path) => isWanted(path) && !isNegated(path)
}
