/** For each preposition, the starts of the verbs that take it, and that take no infinitive. */
const verbsBefore: Record<string, string> = {
  to: `add adher appl attach belong commit connect contribut deploy forward link listen migrat mov navigat next point push refer
    relat repl respond sen[dt] speak spoke submit subscrib switch talk turn upgrad upload writ wrote`,
  for: 'appl ask car hop long look pa[iy] search sign vot wait wish work',
  on: 'agre bas buil[dt] click count depend focus rel[iy] run sit work',
  with: 'collaborat deal liv play start talk work',
  about: 'ask car hear read talk think thought worr writ wrote',
  in: 'believ fe+d invest liv participat stay work',
  at: 'aim arriv look stay work'
}

/** What the preposition belongs to stands before its verb: the project that you work on, someone to talk to. */
const earlierObject = String.raw`\b(?:that|which|who|whom|what|whatever|(?<!\b(?:want|need|have|like|able|going|how|try)\w* )to|(?<=\w{3} )(?<!\b(?:and|but|when|then|once|where|before|after|because) )(?:i|you|we|they|he|she))\b[^.,;:!?|]*`
/** After `to`, these start its object, and so no infinitive. */
const startOfObject =
  /(?:the|an?|this|that|these|those|my|your|his|her|its|our|their|it|them|us|me|him|you|some|any|each|all)\b/

const clauses = Object.entries(verbsBefore).map(([preposition, verbs]) => {
  const next = preposition === 'to' ? `(?!${startOfObject.source})[a-z]` : ''
  return `\\b(?:${verbs.split(/\s+/).join('|')})\\w{0,4}(?: \\w+)? ${preposition}\\| ${preposition} ${next}`
})

const stranded = `(?:${clauses.join('|')})`
/** A time is no object, so the second preposition starts a phrase of its own. */
const time = String.raw`(?:ages|years|months|weeks|a (?:long )?(?:while|time)|\w+days?|the (?:past|future))\b`

export const strandedPreposition: RegExp = new RegExp(`${earlierObject}${stranded}|${stranded}${time}`)
