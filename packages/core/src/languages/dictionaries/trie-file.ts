import {gunzipSync} from 'node:zlib'

/** A graph of words. Node 0 is the root, and edge 0 stands for none. */
export interface WordGraph {
  firstEdge: Int32Array
  isWord: Uint8Array
  letter: Uint16Array
  target: Int32Array
  nextEdge: Int32Array
}

const [lineFeed, carriageReturn, reference, wordEnd, referenceEnd, back, escaped] = [...'\n\r#$;<\\'].map((each) =>
  each.charCodeAt(0)
)

/**
 * Reads format 3 of cspell's tries, in which a letter steps down, `$` ends a word and steps up, `<` and digits step
 * up, and `#n;` reuses node n. cspell-trie-lib takes a second over the German file, and this a tenth of that.
 */
export function parseTrie(file: Buffer): WordGraph {
  const bytes = file[0] === 0x1f ? gunzipSync(file, {chunkSize: 1 << 22}) : file
  const start = bytes.indexOf('__DATA__')
  if (!/^TrieXv3\r?\nbase=32$/m.test(bytes.toString('latin1', 0, Math.max(0, start))))
    throw new Error('it is not a trie of format 3')

  // Memory that is never touched costs nothing, so the arrays can be as long as could ever be needed.
  const size = bytes.length
  const [firstEdge, target, nextEdge] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)]
  const [isWord, letter] = [new Uint8Array(size), new Uint16Array(size)]
  const leaf = size - 1
  isWord[leaf] = 1
  /** The edges from the root to the current node. */
  const trail = new Int32Array(1024)
  let [depth, nodes, edges, isSteppingUp] = [0, 1, 1, false]

  for (let at = start + '__DATA__'.length; at < size; at++) {
    let code = bytes[at]!
    if (code < 97) {
      if (code === back || (isSteppingUp && code >= 50 && code <= 57)) {
        depth -= code === back ? 1 : code - 49
        isSteppingUp = true
        continue
      }
      isSteppingUp = code === wordEnd
      if (code === lineFeed || code === carriageReturn) continue
      if (code === wordEnd) {
        const edge = trail[depth--]!
        if (firstEdge[target[edge]!] !== 0) isWord[target[edge]!] = 1
        else {
          target[edge] = leaf
          nodes--
        }
        continue
      }
      if (code === reference) {
        let node = 0
        while (++at < size && bytes[at] !== referenceEnd) node = node * 32 + bytes[at]! - (bytes[at]! > 57 ? 87 : 48)
        target[trail[depth]!] = node
        nodes--
        continue
      }
      if (code === escaped) code = bytes[++at]!
    }
    isSteppingUp = false
    if (code >= 0xc0) {
      const following = code < 0xe0 ? 1 : code < 0xf0 ? 2 : 3
      code &= 0x3f >> following
      for (let step = 0; step < following; step++) code = (code << 6) | (bytes[++at]! & 0x3f)
    }
    const parent = target[trail[depth]!]!
    letter[edges] = code
    nextEdge[edges] = firstEdge[parent]!
    firstEdge[parent] = edges
    target[edges] = nodes++
    trail[++depth] = edges++
  }
  return {firstEdge, isWord, letter, target, nextEdge}
}
