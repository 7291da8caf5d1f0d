import type {Properties} from 'hast'
import {h, s} from 'hastscript'

/** Attributes as rehype-parse would give them, for elements that it did not parse. */
export function toProperties(attributes: [name: string, value: unknown][], isSvg = false): Properties {
  const usable = attributes.filter(([name]) => !(name in Object.prototype))
  return (isSvg ? s : h)('div', Object.fromEntries(usable.map(([name, value]) => [name, String(value)]))).properties
}
