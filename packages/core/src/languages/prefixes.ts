import {wordSet} from './profiles/notation.ts'

/** Latin and Greek prefixes, which most languages have. They are no words by themselves. */
export const sharedPrefixes: ReadonlySet<string> =
  wordSet(`anti auto bi bio co cyber de dis extra hyper inter intra macro meta micro
  mini mis mono multi non poly post pre pseudo re semi sub super trans tri ultra`)
