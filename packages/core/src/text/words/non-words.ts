import {maskCharacter} from '../block.ts'

const ink = `[\\p{L}\\p{M}\\d${maskCharacter}]`

/** From its scheme to the next space, quote or dash, whatever punctuation it holds. */
export const url: RegExp =
  /(?:(?<![a-z\d+.-])[a-z][a-z\d+.-]{0,30}:\/\/|\bwww\.|\b(?:mailto|data|urn|tel):(?=\S))[^\s"“”«»<>—–…]*/gi

const shapes = [
  // Addresses, handles, identifiers, assignments and Windows paths.
  `[@\\\\_=]|::|\\p{Ll}:\\p{Ll}{2}|[#$%]\\p{L}`,
  // Absolute and relative paths, dotfiles, flags, placeholders and character references shown as text.
  `^(?:[~./<&*:+]|-{1,2}\\p{L})`,
  // File names, domains, versions and abbreviations such as e.g.
  `${ink}\\.${ink}`,
  // One slash is as in and/or, unless it ends a folder's name.
  `/[^/]*/|/$`,
  // Pronunciations.
  '[ˈˌːʊɪʌɒɜ]',
  // Hashes and UUIDs.
  '^(?=[a-fA-F-]*\\d)[\\da-fA-F-]{7,}$|^0[xX][\\da-fA-F]+$',
  // Versions, ordinals, times and amounts with a unit.
  `^[vV]\\d+$|^\\d[\\d:]*\\p{L}{0,4}$`
]
const nonWord = new RegExp(shapes.join('|'), 'u')

/** Whether a stretch of letters and the punctuation between them is a path, address, number or the like. */
export function isNonWord(atom: string): boolean {
  return nonWord.test(atom)
}
