import type {Observation} from '../types/observation.ts'
import type {Claim} from './rule.ts'

/** Where two claims overlap, the one that comes first here is kept. So a forbidden phrase is reported whole, typos and all. */
const precedence: Claim['type'][] = ['forbidden', 'passage', 'slip', 'suspect', 'rejection']

/** The observations for the claims on one run. A passage is reported even if it holds a forbidden word. */
export function settleOverlaps(claims: Claim[], length: number): Observation[] {
  if (claims.length === 0) return []
  const claimed = new Uint8Array(length)
  return claims
    .toSorted((a, b) => precedence.indexOf(a.type) - precedence.indexOf(b.type))
    .flatMap(({type, start, end, observe}) => {
      if (type !== 'passage' && claimed.subarray(start, end).includes(1)) return []
      claimed.fill(1, start, end)
      return observe() ?? []
    })
}
