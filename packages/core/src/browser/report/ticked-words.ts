import {element} from '../overlay/element.ts'

/** Reports that are opened as files may share one storage. */
const storageKey = `langspell:ticked:${location.pathname}`

const ticks = [...document.querySelectorAll<HTMLInputElement>('.entry input')].map((box) => {
  const file = `.spelling/${box.closest<HTMLElement>('.entry')!.dataset.lang!.toLowerCase()}.dic`
  return {box, file, key: `${file} ${box.value}`}
})

function listBox(file: string, words: string[]): HTMLElement {
  // The line break in front keeps the first word off the file's last line, which may lack one.
  const value = `\n${words.sort(new Intl.Collator().compare).join('\n')}\n`
  const text = element('textarea', {value, rows: Math.min(words.length + 2, 8), readOnly: true, spellcheck: false})
  const copy = element('button', {type: 'button', ariaLabel: `Copy the words for ${file}`}, 'Copy')
  copy.addEventListener('click', async () => {
    text.select()
    try {
      await navigator.clipboard.writeText(value)
      copy.textContent = 'Copied'
    } catch {
      copy.textContent = 'Selected: press Ctrl+C'
    }
  })
  return element('div', {}, element('label', {}, element('code', {}, file), text), copy)
}

function showLists(): void {
  const ticked = ticks.filter(({box}) => box.checked)
  const lists = [...new Set(ticked.map(({file}) => file))].sort().map((file) => {
    const words = new Set(ticked.filter((tick) => tick.file === file).map(({box}) => box.value))
    return listBox(file, [...words])
  })
  document.querySelector('#lists')!.replaceChildren(...lists)
  document.querySelector('#ticked .count')!.textContent = String(new Set(ticked.map(({key}) => key)).size)
}

/** Without storage, ticks last until the page is closed. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage)
  } catch {}
}

/** Gathers the ticked words, in one box for each word list, and remembers them across reloads. */
export function startTickedWords(): void {
  withStorage((storage) => {
    const stored = new Set<string>(JSON.parse(storage.getItem(storageKey) ?? '[]'))
    for (const {box, key} of ticks) box.checked = stored.has(key)
  })
  for (const {box, key} of ticks) {
    box.addEventListener('change', () => {
      // A word may have several entries.
      for (const other of ticks) if (other.key === key) other.box.checked = box.checked
      const keys = ticks.filter((tick) => tick.box.checked).map((tick) => tick.key)
      withStorage((storage) => storage.setItem(storageKey, JSON.stringify(keys)))
      showLists()
    })
  }
  showLists()
  // On a phone the lists are a sheet at the foot of the screen, and start folded.
  document.querySelector<HTMLDetailsElement>('#ticked')!.open = matchMedia('(width > 50rem)').matches
}
