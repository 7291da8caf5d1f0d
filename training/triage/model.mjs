// Fits the weights: a logistic model in which a word is either right as it stands, or a slip for one of its candidates.

/** How hard each weight is pulled to zero. */
const restraint = 0.3
const steps = 700

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0)

/** A list of misspellings has most labelled typos, and far fewer of new ones. So each also counts this much as if unlisted. */
const unlistedWeight = 1

function asUnlisted(example) {
  const without = (evidence) =>
    Object.fromEntries(Object.entries(evidence).filter(([name]) => !name.startsWith('known')))
  const candidates = example.candidates.map(({word, evidence}) => ({word, evidence: without(evidence)}))
  return {...example, wordEvidence: without(example.wordEvidence), candidates, isUnlisted: true}
}

/** `start` has every name. One that no example has keeps its weight from there. */
export function fitWeights(examples, start) {
  const names = Object.keys(start)
  const places = new Map(names.map((name, index) => [name, index]))
  const seen = new Set()
  const pack = (evidence) => {
    const entries = Object.entries(evidence).filter(([, value]) => value)
    for (const [name] of entries) seen.add(name)
    return {
      at: Int16Array.from(entries, ([name]) => places.get(name)),
      values: Float64Array.from(entries, ([, value]) => value)
    }
  }
  const listed = examples.filter(({isTypo, wordEvidence}) => isTypo && wordEvidence.knownMisspelling)
  const packed = [...examples, ...listed.map(asUnlisted)]
    .filter(({candidates}) => candidates.length > 0)
    .map(({wordEvidence, candidates, isTypo, isCorrection, isOfLonePage, isUnlisted, fix}) => ({
      wordEvidence: pack(wordEvidence),
      candidates: candidates.map(({evidence}) => pack(evidence)),
      isTypo,
      meant: candidates.findIndex(({word}) => word.toLowerCase() === fix?.toLowerCase()),
      weight: (isCorrection || isOfLonePage ? 0.5 : 1) * (isUnlisted ? unlistedWeight : 1)
    }))

  const [weights, mean, variance] = [0, 0, 0].map(() => new Float64Array(names.length))
  const scoreOf = ({at, values}) => {
    let score = 0
    for (let index = 0; index < at.length; index++) score += weights[at[index]] * values[index]
    return score
  }
  for (let step = 1; step <= steps; step++) {
    const slope = weights.map((weight, index) => (names[index] === 'base' ? 0 : restraint * weight))
    const add = ({at, values}, amount) => {
      for (let index = 0; index < at.length; index++) slope[at[index]] += amount * values[index]
    }
    for (const {wordEvidence, candidates, isTypo, meant, weight} of packed) {
      const each = candidates.map((candidate) => Math.exp(scoreOf(candidate)))
      const total = sum(each)
      const typo = 1 - 1 / (1 + Math.exp(scoreOf(wordEvidence)) * total)
      add(wordEvidence, weight * (typo - Number(isTypo)))
      for (let index = 0; index < each.length; index++) {
        const wanted = !isTypo ? 0 : meant === -1 ? each[index] / total : Number(index === meant)
        add(candidates[index], weight * ((typo * each[index]) / total - wanted))
      }
    }
    // Adam, with a step that shrinks to nothing.
    for (const [index, value] of slope.entries()) {
      mean[index] = 0.9 * mean[index] + 0.1 * value
      variance[index] = 0.99 * variance[index] + 0.01 * value ** 2
      weights[index] -=
        (0.15 * (1 - step / steps) * mean[index]) /
        (1 - 0.9 ** step) /
        (Math.sqrt(variance[index] / (1 - 0.99 ** step)) + 1e-9)
    }
  }
  return Object.fromEntries(
    Object.keys(start).map((name, index) => [name, seen.has(name) ? Number(weights[index].toFixed(2)) : start[name]])
  )
}
