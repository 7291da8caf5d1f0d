import type {Profile} from './profile.ts'

/** Portugal has prémio, facto, falámos and húmido, where Brazil has prêmio, fato, falamos and úmido. */
function inBothCountries(word: string): string {
  return word
    .replace(/ê(?=[mn]|s?$)/g, 'é')
    .replace(/ô(?=[mn]|s?$)/g, 'ó')
    .replace(/[cp](?=[tçc])|^h(?=[uú])/g, '')
    .replace(/ámos$/, 'amos')
    .replace('registr', 'regist')
    .replace('nn', 'n')
}

export const profile: Profile = {
  language: 'pt',
  rightlyDoubled: /(?<!\p{L})(?:se|a|muito|bem|já|não|como|para|nos) \S+$/u,
  sounds: [
    [/g(?=[ei])/g, 'j'],
    [/ch/g, 'x']
  ],
  differsByRegion: (word, inDictionary) => inBothCountries(word) === inBothCountries(inDictionary),
  // Plain `pt` is Brazilian, and the other regions spell as Portugal does.
  dictionaryChain: (chain) =>
    chain.at(-1) === 'pt' && chain.length > 1 && !chain.includes('pt-BR') ? chain.toSpliced(-1, 0, 'pt-PT') : chain
}
