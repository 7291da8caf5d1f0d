import type {OverlayFinding} from '../../dev/protocol.ts'

const nouns: Record<OverlayFinding['rule'], string> = {
  typo: 'typo',
  'forbidden-word': 'forbidden word',
  plugin: 'plugin message',
  leftover: 'leftover',
  grammar: 'grammar finding',
  'suspect-word': 'suspect word',
  'wrong-language': 'passage',
  'unknown-word': 'unknown word'
}

/** Such as "2 typos, 1 unknown word". */
export function summarize(findings: OverlayFinding[]): string {
  const counts = Object.entries(nouns).flatMap(([rule, noun]) => {
    const {length} = findings.filter((finding) => finding.rule === rule)
    return length > 0 ? `${length} ${noun}${length === 1 ? '' : 's'}` : []
  })
  return counts.join(', ') || 'No findings'
}
