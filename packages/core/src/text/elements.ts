import type {Element} from 'hast'

function setOf(names: string): ReadonlySet<string> {
  return new Set(names.split(/\s+/))
}

/** Elements that start and end a passage. Any other, custom ones too, is inline, as in a browser. */
export const blockElements: ReadonlySet<string> =
  setOf(`address article aside audio blockquote body canvas caption center
  colgroup datalist dd desc details dialog dir div dl dt fieldset figcaption figure footer foreignObject form h1 h2 h3
  h4 h5 h6 head header hgroup hr html legend li listing main marquee menu nav noscript object ol optgroup option p
  plaintext pre search section select summary table tbody td text textarea tfoot th thead title tr ul video xmp`)

/** Elements that end a word, but not its sentence. */
export const partingElements: ReadonlySet<string> = setOf(`br button embed iframe img input label math meter output
  picture progress q svg`)

/** Skipped, but their words are evidence of what is jargon on this site. */
export const codeElements: ReadonlySet<string> = setOf('code kbd listing plaintext pre samp tt var xmp')

/** Skipped unless checking is turned back on. */
export const skippedElements: ReadonlySet<string> = setOf('math textarea')

/** Hold no prose at all, and do not interrupt the word around them. The raw text of a frame is markup. */
export const absentElements: ReadonlySet<string> = setOf('iframe metadata noembed noframes rp script style template')

const describingMeta = /^(?:description|(?:og|twitter):(?:title|description|image:alt))$/i

/** An attribute whose value people read: its name, and its property in HAST. */
export type ProseAttribute = readonly [name: string, property: string]

const everywhere: ProseAttribute[] = [
  ['alt', 'alt'],
  ['title', 'title'],
  ['placeholder', 'placeholder'],
  ['aria-label', 'ariaLabel']
]

export function proseAttributes({tagName, properties}: Element): ProseAttribute[] {
  if (tagName === 'meta') {
    return [properties.name, properties.property].some((name) => describingMeta.test(String(name)))
      ? [['content', 'content']]
      : []
  }
  const isButton = tagName === 'input' && /^(?:button|submit|reset)$/i.test(String(properties.type))
  return isButton ? [...everywhere, ['value', 'value']] : everywhere
}
