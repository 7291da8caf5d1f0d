const englishSuffixes =
  /^(?:able|ably|ability|al|ation|ed|ee|er|ful|hood|ic|ify|ing|ise|ish|ism|ist|ity|ive|ize|isation|ization|less|like|ly|ment|ness|or|ship|wise|y)$/

/** The words from which English spelling rules make `stem` before a suffix. A stem that breaks the rules has none. */
function englishBases(stem: string, suffix: string): string[] {
  const startsWithVowel = /^[aeiouy]/.test(suffix)
  if (/[^aeiou]i$/.test(stem) && suffix !== 'ing') return [`${stem.slice(0, -1)}y`]
  if (!startsWithVowel) return /[^aeiou]y$/.test(stem) || (suffix === 'ly' && /(?:ic|[bp]le)$/.test(stem)) ? [] : [stem]
  if (/[^e]e$/.test(stem)) return suffix.startsWith('ab') ? [stem] : []
  if (/[^aeiou]y$/.test(stem) && suffix !== 'ing') return []
  if (/([bdgmnpt])\1$/.test(stem)) return /^[^aeiou]*[aeiou]..$/.test(stem) ? [stem.slice(0, -1)] : []
  const needsDoubling = /^[^aeiou]+[aeiou][bdgmnpt]$/.test(stem)
  return needsDoubling ? [`${stem}e`] : [stem, `${stem}e`, ...(suffix.startsWith('ab') ? [`${stem}ate`] : [])]
}

/** The words from which a word could be made with one suffix. */
export function derivedFrom(word: string): string[] {
  const bases: string[] = []
  for (let at = Math.max(3, word.length - 7); at < word.length; at++)
    if (englishSuffixes.test(word.slice(at))) bases.push(...englishBases(word.slice(0, at), word.slice(at)))
  return bases
}
