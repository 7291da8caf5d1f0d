import type {OverlayFinding} from '../../dev/protocol.ts'
import {element, setText, withCode} from './element.ts'
import {levelOf, type Mark, shownElement} from './underlines.ts'

export interface EntryActions {
  show(mark: Mark): void
  open(source: NonNullable<OverlayFinding['source']>): void
  /** Puts one of the finding's suggestions in its source. */
  replace(finding: OverlayFinding, suggestion: number): void
  add(finding: OverlayFinding, everywhere: boolean): void
}

/** Occurrences share an entry when one edit would mend them all, as far as is known. An unknown word or a habit has one for all. */
export function entryKey({finding: {rule, word, lang, source, note, isHabit}}: Mark): string {
  return JSON.stringify([rule, word, lang, rule !== 'unknown-word' && !isHabit && source, rule === 'plugin' && note])
}

function whereIs(mark: Mark): string | undefined {
  const {attribute} = mark.finding
  const name = mark.range.startContainer instanceof Element ? mark.range.startContainer.localName : 'title'
  return attribute ? `<${name}> element’s ${attribute}` : shownElement(mark) ? undefined : 'page title'
}

function noteOf(mark: Mark): HTMLElement {
  const {rule, ruleName, note, attribute, refusal, suggestions} = mark.finding
  const where = whereIs(mark)
  return element(
    'p',
    {className: 'note'},
    ...withCode(note.replace(/^./, (letter) => letter.toUpperCase())),
    where && (attribute ? ` · in the ${where} attribute` : ` · in the ${where}`),
    refusal && suggestions.length > 0 && rule !== 'wrong-language' && ` · Correct it by hand: ${refusal}`,
    ' · ',
    element('code', {title: 'Its name in the option “rules”'}, ruleName)
  )
}

/** One row of the panel. Its buttons last while only its sentence changes, as beside a countdown. */
export class Entry {
  readonly element: HTMLElement = element('li', {})
  readonly #actions: EntryActions
  readonly #before = new Text()
  readonly #after = new Text()
  readonly #tag = element('span', {className: 'tag'})
  #marks: Mark[] = []
  #rendered = ''
  #turn = 0

  constructor(actions: EntryActions) {
    this.#actions = actions
  }

  get #first(): Mark {
    return this.#marks.find(shownElement) ?? this.#marks[0]!
  }

  update(marks: Mark[]): void {
    this.#marks = marks
    const {id, start, end, context, ...lasting} = this.#first.finding
    setText(this.#before, context.before)
    setText(this.#after, context.after)
    setText(this.#tag, marks.length > 1 ? `${marks.length}× · ${lasting.lang}` : lasting.lang)
    const rendered = JSON.stringify([lasting, whereIs(this.#first)])
    if (rendered !== this.#rendered) this.#render()
    this.#rendered = rendered
  }

  #render(): void {
    const {finding} = this.#first
    const {word, lang, languageName} = finding
    this.#tag.title = languageName
    this.element.className = levelOf(finding)
    this.element.replaceChildren(
      element('div', {className: 'head'}, this.#wordButton(), this.#suggestions(), this.#tag),
      element('p', {className: 'sentence', lang, dir: 'auto'}, this.#before, element('mark', {}, word), this.#after),
      noteOf(this.#first),
      this.#buttons()
    )
  }

  #wordButton(): HTMLElement {
    const {rule, word} = this.#first.finding
    const showNext = (): void => {
      const shown = this.#marks.filter(shownElement)
      this.#actions.show(shown[this.#turn++ % shown.length]!)
    }
    return element(
      'button',
      {className: 'word', title: 'Show on the page', disabled: !shownElement(this.#first), onclick: showNext},
      rule === 'wrong-language' ? `${word}…` : word
    )
  }

  #suggestions(): HTMLElement | undefined {
    const {rule, suggestions, refusal} = this.#first.finding
    if (rule === 'wrong-language' || suggestions.length === 0) return undefined
    const choices = suggestions.map((word, index) => {
      if (refusal) return element('span', {className: 'hint'}, word)
      const label = `Replace with ${word}`
      const onclick = (): void => this.#actions.replace(this.#first.finding, index)
      return element('button', {className: 'fix', ariaLabel: label, title: label, onclick}, word)
    })
    return element('span', {className: 'fixes'}, rule === 'unknown-word' && 'perhaps ', ...choices)
  }

  #buttons(): HTMLElement {
    const {finding} = this.#first
    const {rule, word, lang, languageName, source} = finding
    const actions = this.#actions
    const canAdd = rule === 'typo' || rule === 'unknown-word'
    const addButton = (label: string, everywhere: boolean): HTMLElement =>
      element(
        'button',
        {
          className: 'add',
          ariaLabel: `${label}: ${word}`,
          onclick: () => actions.add(finding, everywhere)
        },
        label
      )

    return element(
      'div',
      {className: 'actions'},
      source &&
        element(
          'button',
          {className: 'source', title: `Open ${source.file} in your editor`, onclick: () => actions.open(source)},
          element('bdi', {}, `${source.file}:${source.line}`)
        ),
      canAdd && addButton(`Add to ${languageName.length > 16 ? lang : languageName}`, false),
      canAdd && addButton('Add to all', true)
    )
  }
}
