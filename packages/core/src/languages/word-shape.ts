import type {PageSettings} from '../options/settings.ts'
import {isUpperCase} from '../support/letters.ts'
import {profileOf} from './profiles/index.ts'

export const maxWordLength = 100

export function isMixedCase(word: string, language: string): boolean {
  if (!/.[^a-z]/.test(word)) return false
  const {digraph} = profileOf(language)
  const plain = digraph && word.startsWith(digraph.toUpperCase()) ? word.slice(1) : word
  return /\p{Ll}\p{M}*\p{Lu}|\p{Lu}{2}\p{Ll}/u.test(plain)
}

/** Whether a word without hyphens is of a kind that goes unchecked. A single letter cannot be misspelled. */
export function isExempt(word: string, language: string, check: PageSettings['check']): boolean {
  if (word.length < 2 || word.length > maxWordLength) return true
  if (/^[A-ZÀ-ÖØ-Þ]?[a-zß-öø-ÿ]+$/.test(word)) return false
  if (!/\p{L}/u.test(word)) return true
  if (/\p{Nd}/u.test(word) && (!check.withDigits || /^\p{Nd}+'?\p{L}{0,4}$/u.test(word))) return true
  // In l'URL and URL's, the capitals are the word.
  if (!check.upperCase && word.split("'").some(isUpperCase)) return true
  return !check.mixedCase && isMixedCase(word, language)
}
