import {isCapitalised, isUpperCase} from '../support/letters.ts'
import {profileOf} from './profiles/index.ts'

export function lowerCase(text: string, tag = ''): string {
  const {casingLocale} = profileOf(tag)
  return casingLocale ? text.toLocaleLowerCase(casingLocale) : text.toLowerCase()
}

export function upperCase(text: string, tag = ''): string {
  const {casingLocale} = profileOf(tag)
  return casingLocale ? text.toLocaleUpperCase(casingLocale) : text.toUpperCase()
}

export function capitalise(text: string, tag = ''): string {
  const {digraph} = profileOf(tag)
  const length = digraph && text.startsWith(digraph) ? digraph.length : 1
  return upperCase(text.slice(0, length), tag) + text.slice(length)
}

/** Gives a replacement the capitals of the word that it replaces. */
export function withCaseOf(model: string, replacement: string, tag = ''): string {
  if (isUpperCase(model)) return upperCase(replacement, tag)
  return isCapitalised(model) ? capitalise(replacement, tag) : replacement
}
