// The script of the HTML report: the filter, and the list of ticked words.
const filter = document.querySelector<HTMLInputElement>('#filter')!
const ticked = document.querySelector<HTMLTextAreaElement>('#ticked')!
const copy = document.querySelector<HTMLButtonElement>('#copy')!

const sections = [...document.querySelectorAll('section')].map((section) => ({
  section,
  entries: [...section.querySelectorAll<HTMLElement>('.entry')].map((element) => ({
    element,
    text: [...element.querySelectorAll('label, small, .places')]
      .map((part) => part.textContent)
      .join(' ')
      .toLowerCase()
  }))
}))

filter.addEventListener('input', () => {
  const terms = filter.value.toLowerCase().split(/\s+/)
  for (const {section, entries} of sections) {
    for (const {element, text} of entries) element.hidden = !terms.every((term) => text.includes(term))
    const shown = entries.filter(({element}) => !element.hidden).length
    section.hidden = shown === 0
    section.querySelector('.rest')?.toggleAttribute('open', filter.value !== '')
    section.querySelector('.count')!.textContent = shown.toLocaleString('en')
  }
  document.querySelector<HTMLElement>('#none')!.hidden = sections.some(({section}) => !section.hidden)
})

document.addEventListener('change', () => {
  const boxes = [...document.querySelectorAll<HTMLInputElement>('.entry input:checked')]
  const lists = [...new Set(boxes.map((box) => box.dataset.lang!))].sort().map((lang) => {
    const words = new Set(boxes.filter((box) => box.dataset.lang === lang).map((box) => box.value))
    return [`# ${lang.toLowerCase()}.dic`, ...[...words].sort(new Intl.Collator().compare), ''].join('\n')
  })
  ticked.value = lists.join('\n')
  copy.textContent = 'Copy'
})

copy.addEventListener('click', async () => {
  ticked.select()
  try {
    await navigator.clipboard.writeText(ticked.value)
    copy.textContent = 'Copied'
  } catch {
    copy.textContent = 'Selected: press Ctrl+C'
  }
})
