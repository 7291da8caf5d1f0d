const [search, language, rule] = ['#filter', '#language', '#rule'].map(
  (id) => document.querySelector<HTMLInputElement | HTMLSelectElement>(id)!
)

const sections = [...document.querySelectorAll('section')].map((section) => {
  const link = document.querySelector<HTMLElement>(`nav a[href="#${section.id}"]`)
  const entries = [...section.querySelectorAll<HTMLElement>('.entry')].map((element) => ({
    element,
    text: [...element.querySelectorAll('label, .fix, .places code, .places li')]
      .map((part) => part.textContent)
      .join(' ')
      .toLowerCase()
  }))
  return {section, link, wholeCount: link?.textContent ?? '', entries}
})

function applyFilters(): void {
  const terms = search!.value.toLowerCase().split(/\s+/)
  const isFiltered = [search, language, rule].some((control) => control!.value !== '')
  const isChosen = ({dataset}: HTMLElement): boolean =>
    ['', dataset.lang].includes(language!.value) &&
    ['', dataset.rule, dataset.rule!.split('/')[0]].includes(rule!.value)
  for (const {section, link, wholeCount, entries} of sections) {
    for (const {element, text} of entries)
      element.hidden = !isChosen(element) || !terms.every((term) => text.includes(term))
    const shown = entries.filter(({element}) => !element.hidden).length
    const amount = shown.toLocaleString('en')
    section.hidden = shown === 0
    section.querySelector('.rest')?.toggleAttribute('open', isFiltered)
    section.querySelector('.rest > summary')?.toggleAttribute('hidden', isFiltered)
    section.querySelector('.count')!.textContent = amount
    if (!link) continue
    link.hidden = shown === 0
    link.textContent = isFiltered ? `${amount} ${link.dataset.noun}${shown === 1 ? '' : 's'}` : wholeCount
  }
  document.querySelector<HTMLElement>('#none')!.hidden = sections.some(({section}) => !section.hidden)
}

/** Shows only the entries that fit the search, the language and the rule, and counts them anew. */
export function startFilters(): void {
  document.querySelector('#filters')!.addEventListener('input', applyFilters)
  // A browser may fill the controls in again after a reload.
  addEventListener('pageshow', applyFilters)
}
