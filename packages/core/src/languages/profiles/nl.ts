import {stressMarks} from './notation.ts'
import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'nl',
  numerals: ['twee', 'drie', 'tien', 'twintig'],
  rightlyDoubled:
    /(?<!\p{L})(?:dat|die|je|het|ze|er|zijn|haar|heel|zeer|was|in|op|aan|mee|voor|uit|is|om|kan|wil|heeft|wordt|bling) \S+$/u,
  compounds: {links: ['s']},
  respellings: [stressMarks],
  sounds: [
    [/ij/g, 'ei'],
    [/dt?/g, 't']
  ],
  digraph: 'ij',
  apostropheEnding: /(?<=.)'(?:s|tjes?)$/i
}
