// Fits the network of triage, in which a word is either right as it stands, or a slip for one of its candidates.
import {seeded} from './seeded.mjs'

export const defaults = {
  units: 10,
  networks: 4,
  epochs: 12,
  rate: 0.01,
  decay: 8,
  madeUpShare: 0.2,
  batch: 64,
  unlistedShare: 0.3
}

/** Whole sites are what most users check. */
const weightOfScope = {site: 1, part: 0.6, sentence: 0.6}

/** A list of misspellings has most labelled English typos, and far fewer of new ones. So each is also fitted as if unlisted. */
function asUnlisted(example) {
  const without = (evidence) =>
    Object.fromEntries(Object.entries(evidence).filter(([name]) => !/^known|^alwaysWrong/.test(name)))
  const candidates = example.candidates.map(({word, evidence}) => ({word, evidence: without(evidence)}))
  return {...example, wordEvidence: without(example.wordEvidence), candidates}
}

function packed(examples, names, sites, {unlistedShare, madeUpShare}) {
  const places = new Map(names.map((name, index) => [name, index]))
  const pack = (evidence) => ({
    at: Int16Array.from(Object.keys(evidence), (name) => places.get(name)),
    values: Float64Array.from(Object.values(evidence))
  })
  const one = ({wordEvidence, candidates, label, fix, site, scope, isMadeUp}, share) => ({
    word: pack(wordEvidence),
    candidates: candidates.map(({evidence}) => pack(evidence)),
    isTypo: label === 'real',
    meant: candidates.findIndex(({word}) => word.toLowerCase() === fix?.toLowerCase()),
    site: sites.indexOf(site),
    weight: weightOfScope[scope] * share * (isMadeUp ? madeUpShare : 1)
  })
  return examples.flatMap((example) =>
    example.label === 'real' && example.wordEvidence.knownMisspelling
      ? [one(example, 1), one(asUnlisted(example), unlistedShare)]
      : one(example, 1)
  )
}

/**
 * One network. Each name has a row of weights: its own, and one for each hidden unit. After the rows come the weights of
 * the units, and a bias for each site. That bias takes up how carelessly a site was written, and is then thrown away.
 */
function fitNetwork(examples, nameCount, siteCount, {units, epochs, rate, decay, batch}, random) {
  const width = units + 1
  const outputsAt = nameCount * width
  const sitesAt = outputsAt + width
  const weights = Float64Array.from({length: sitesAt + siteCount}, (_, at) =>
    at < sitesAt && at % width > 0 ? (random() - 0.5) * 0.5 : 0
  )
  const [slope, mean, variance] = [0, 0, 0].map(() => new Float64Array(weights.length))
  const most = examples.reduce((max, {candidates}) => Math.max(max, candidates.length), 0)
  const [ofWord, wordSlope, ...sums] = Array.from({length: most + 2}, () => new Float64Array(width))
  const odds = new Float64Array(most)

  function addRows({at, values}, sum) {
    for (let index = 0; index < at.length; index++)
      for (let unit = 0, row = at[index] * width; unit < width; unit++) sum[unit] += weights[row + unit] * values[index]
  }

  function addSlopes({at, values}, amounts) {
    for (let index = 0; index < at.length; index++)
      for (let unit = 0, row = at[index] * width; unit < width; unit++)
        slope[row + unit] += amounts[unit] * values[index]
  }

  function learnFrom({word, candidates, isTypo, meant, site, weight}) {
    addRows(word, ofWord.fill(0))
    let total = 0
    for (let index = 0; index < candidates.length; index++) {
      const sum = sums[index]
      sum.set(ofWord)
      addRows(candidates[index], sum)
      let score = sum[0] + weights[sitesAt + site]
      for (let unit = 1; unit < width; unit++) if (sum[unit] > 0) score += sum[unit] * weights[outputsAt + unit]
      odds[index] = Math.exp(score)
      total += odds[index]
    }
    wordSlope.fill(0)
    for (let index = 0; index < candidates.length; index++) {
      const wanted = !isTypo ? 0 : meant === -1 ? odds[index] / total : Number(index === meant)
      const error = weight * (odds[index] / (1 + total) - wanted)
      if (Math.abs(error) < 1e-4) continue
      const sum = sums[index]
      slope[sitesAt + site] += error
      for (let unit = 1; unit < width; unit++) {
        if (sum[unit] > 0) slope[outputsAt + unit] += error * sum[unit]
        sum[unit] = sum[unit] > 0 ? error * weights[outputsAt + unit] : 0
      }
      sum[0] = error
      addSlopes(candidates[index], sum)
      for (let unit = 0; unit < width; unit++) wordSlope[unit] += sum[unit]
    }
    addSlopes(word, wordSlope)
  }

  // Adam, with a step that shrinks to nothing.
  const steps = Math.ceil((epochs * examples.length) / batch)
  for (let step = 1; step <= steps; step++) {
    for (let index = 0; index < batch; index++) learnFrom(examples[Math.floor(random() * examples.length)])
    const size = (rate * (1 - step / steps) * Math.sqrt(1 - 0.999 ** step)) / (1 - 0.9 ** step)
    for (let at = 0; at < weights.length; at++) {
      const restraint = at >= sitesAt ? 3 : at % width === 0 ? 0.3 : decay
      const value = slope[at] + (restraint * weights[at] * batch) / examples.length
      mean[at] = 0.9 * mean[at] + 0.1 * value
      variance[at] = 0.999 * variance[at] + 0.001 * value * value
      weights[at] -= (size * mean[at]) / (Math.sqrt(variance[at]) + 1e-8)
    }
    slope.fill(0)
  }
  return {rowOf: (place) => [...weights.subarray(place * width, (place + 1) * width)]}
}

/** Several small networks, averaged into one. `evidence` has a row for each name, and `units` the weight of each unit. */
export function fitWeights(all, settings = defaults) {
  const examples = all.filter(({candidates}) => candidates.length > 0)
  const names = new Set()
  for (const {wordEvidence, candidates} of examples)
    for (const evidence of [wordEvidence, ...candidates.map((each) => each.evidence)])
      for (const name in evidence) names.add(name)
  const [sorted, sites] = [[...names].sort(), [...new Set(examples.map(({site}) => site))]]
  const rows = packed(examples, sorted, sites, settings)
  const random = seeded()
  const networks = Array.from({length: settings.networks}, () =>
    fitNetwork(rows, sorted.length, sites.length, settings, random)
  )
  const rounded = (values) => values.map((value) => Number(value.toFixed(2)))
  const rowsAt = (place) => networks.map(({rowOf}) => rowOf(place))
  const ownWeight = (place) => rowsAt(place).reduce((sum, [own]) => sum + own / networks.length, 0)
  const unitWeights = (place) => rowsAt(place).flatMap((row) => row.slice(1))
  return {
    units: unitWeights(sorted.length).map((weight) => Number((weight / networks.length).toFixed(3))),
    evidence: Object.fromEntries(
      sorted.map((name, place) => [name, rounded([ownWeight(place), ...unitWeights(place)])])
    )
  }
}
