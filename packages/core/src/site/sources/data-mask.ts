import {blank, technicalName} from './masks.ts'
import {maskTags} from './tag-mask.ts'

const keyed = /^(\s*(?:-\s+)*["']?([\w.$@ -]+?)["']?\s*(?::(?=\s|$)|=))(.*)$/
const tomlTable = /^\s*\[+[\w."' -]+\]+\s*$/

function maskValue(value: string): string {
  const withoutComment = value.replace(/^\s*(?:"(?:[^"\\]|\\.)*"|'[^']*')|(?:^|\s)#.*/g, (match) =>
    /^\s*#/.test(match) ? blank(match) : match
  )
  // The keys of an inline table or flow map.
  return /^[\s-]*[[{]/.test(value)
    ? withoutComment.replace(/(?<=[{,]\s*)["']?[\w-]+["']?\s*[:=]/g, blank)
    : withoutComment
}

/** Keeps the values of YAML, TOML and properties files. */
export function maskData(text: string): string {
  /** The indent of the key that opened a block of text, within which nothing is a key or comment. */
  let blockIndent: number | undefined
  const masked = text.replace(/[^\r\n]+/g, (line) => {
    const indent = line.search(/\S/)
    if (blockIndent !== undefined && (indent > blockIndent || indent === -1)) return line
    blockIndent = undefined
    if (tomlTable.test(line)) return blank(line)
    const [, lead, name = '', value = ''] = (line.length < 10_000 && keyed.exec(line)) || []
    if (lead === undefined) return maskValue(line)
    if (/^\s*[|>][+\d-]*\s*$/.test(value)) blockIndent = indent
    return blank(lead) + (technicalName.test(name) ? blank(value) : maskValue(value))
  })
  return maskTags(masked)
}

/** Keeps the translations of a gettext file. */
export function maskPo(text: string): string {
  return maskTags(text.replace(/^#.*|^msg(?:id|id_plural|ctxt)\b.*(?:\r?\n".*)*|^msgstr\S*/gm, blank))
}
