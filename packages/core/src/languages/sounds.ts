// People who are unsure of a word write it as it sounds: rubrik, algorythme, actualize.
import {withoutAccents} from '../support/letters.ts'
import type {Profile, Sound} from './profiles/profile.ts'

/** What most languages in Latin letters have in common. */
const sharedSounds: Sound[] = [
  [/ph/g, 'f'],
  [/y/g, 'i'],
  [/s?c(?=[ei])|t(?=i[eo])/g, 's'],
  [/qu?|c(?!h)/g, 'k'],
  [/x(?!$)/g, 'ks']
]
/** These come last, since a language's own rules need the letters that they drop. */
const lastSounds: Sound[] = [
  [/z/g, 's'],
  [/(?<![cs])h/g, ''],
  [/(.)\1/g, '$1']
]

/** A rough spelling by sound, which is the same for lower-case words that are said alike. */
export function soundOf(key: string, {sounds = []}: Profile): string {
  return [...sharedSounds, ...sounds, ...lastSounds].reduce(
    (spelling, [letters, sound]) => spelling.replace(letters, sound),
    withoutAccents(key.replace(/[çß]/g, 's'))
  )
}
