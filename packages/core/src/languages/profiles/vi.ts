import type {Profile} from './profile.ts'

/** In a syllable that ends in oa, oe or uy, the tone mark may stand on either vowel: hòa, hoà. */
function withToneMoved(word: string): string {
  return word
    .normalize('NFD')
    .replace(
      /([ou])([\u0300\u0301\u0303\u0309\u0323]?)([aey])([\u0300\u0301\u0303\u0309\u0323]?)$/i,
      (all, first, early, second, late) =>
        /^(?:oa|oe|uy)$/i.test(first + second) && !/^qu/i.test(word) ? first + late + second + early : all
    )
    .normalize('NFC')
}

export const profile: Profile = {
  language: 'vi',
  respellings: [{toDictionary: (word) => [withToneMoved(word)]}]
}
