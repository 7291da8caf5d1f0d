import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'bg',
  // Stress marks are for learners and for rare words, and no part of the spelling.
  respellings: [
    {
      toDictionary: (word) => [
        word
          .normalize('NFD')
          .replace(/[\u0300\u0301]/g, '')
          .normalize('NFC')
      ]
    }
  ],
  codePage: 'windows-1251',
  hasManyForms: true
}
