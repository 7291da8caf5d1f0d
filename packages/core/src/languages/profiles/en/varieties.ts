/** The differences between countries that are a matter of rule, each as what two spellings have in common. */
const rules: [RegExp, string][] = [
  [/our/g, 'or'],
  [/(?<=[^aeiou])re(?=s?$)|(?<=cent|theat|fib|lit|met)re/g, 'er'],
  [/(?<=[^aeiou])r(?=ed$|ing$)/g, 'er'],
  [/(?<=[iy])z(?=[eai])/g, 's'],
  [/(?<=en|i)c(?=e|ing)/g, 's'],
  [/ll/g, 'l'],
  [/ogue?(?=s?$|ed$|ing$)/g, 'og'],
  [/[ao]e(?=[a-z]{2})/g, 'e'],
  [/(?<=gra)mme/g, 'm'],
  [/ould/g, 'old'],
  [/grey/g, 'gray'],
  [/^tyre/g, 'tire'],
  [/^cheque/g, 'check'],
  [/^scept/g, 'skept'],
  [/^plough/g, 'plow'],
  [/^pyj/g, 'paj'],
  [/^cos(?=[yi])/g, 'coz'],
  [/^moust/g, 'must'],
  [/^aero/g, 'air'],
  [/inium$/g, 'inum'],
  [/ery$|re$/g, 'ry']
]

function common(word: string): string {
  return rules.reduce((form, [pattern, shared]) => form.replace(pattern, shared), word)
}

/** Whether two lower-case words differ as `color` and `colour` do, and not as `adviser` and `advisor`, which any country allows. */
export function differByCountry(one: string, other: string): boolean {
  return common(one) === common(other)
}

/** The spellings that a lower-case word is an accepted variant of, if they are words. */
export function variantsOf(word: string): string[] {
  return [
    word.replace(/is(?=e[drs]*$|ing$|ations?$|able$)/, 'iz'),
    word.replace(/iz(?=e[drs]*$|ing$|ations?$|able$)/, 'is'),
    word.replace(/([st])\1(?=ed$|ing$)/, '$1')
  ].filter((other) => other !== word && word.length > 7)
}
