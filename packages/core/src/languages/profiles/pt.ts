import type {Profile} from './profile.ts'

export const profile: Profile = {
  language: 'pt',
  rightlyDoubled: /(?<!\p{L})(?:se|a|muito|bem|já|não|como|para|nos) \S+$/u,
  // Plain `pt` is Brazilian, and the other regions spell as Portugal does.
  dictionaryChain: (chain) =>
    chain.at(-1) === 'pt' && chain.length > 1 && !chain.includes('pt-BR') ? chain.toSpliced(-1, 0, 'pt-PT') : chain
}
