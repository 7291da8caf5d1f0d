import {existsSync, readFileSync, statSync} from 'node:fs'
import {splitLines} from '../../languages/lists/list-file.ts'
import {compareText} from '../../support/collections.ts'
import {decodeStored, decodeText} from '../../support/encoding.ts'
import {causeOf, errorCode, LangspellError} from '../../support/errors.ts'
import {ensure} from '../../support/lazy.ts'
import {displayPath} from '../../support/paths.ts'

/** For each `language<TAB>word`, the marks of its sentences. An empty set stands for every use of the word. */
export type Baseline = Map<string, Set<string>>

const format = 1
const header = `# langspell baseline, format ${format}`
const explanation =
  '# Findings that are not reported: language, word, and marks of its sentences. Made by `langspell baseline`.'

/** One entry a line, sorted, and no totals, so that branches merge. */
export function formatBaseline(baseline: Baseline): string {
  const lines = [...baseline].map(([key, marks]) => (marks.size > 0 ? `${key}\t${[...marks].sort().join(' ')}` : key))
  return `${[header, explanation, ...lines.sort(compareText)].join('\n')}\n`
}

export function parseBaseline(text: string): Baseline {
  const lines = splitLines(text).map((line) => line.trim())
  const version = lines.map((line) => /^# langspell baseline, format (\d+)$/.exec(line)?.[1]).find(Boolean)
  if (!version) throw new Error(`it does not start with "${header}"`)
  if (Number(version) !== format) throw new Error(`it is in format ${version}, which needs a newer langspell`)

  const baseline: Baseline = new Map()
  for (const [index, line] of lines.entries()) {
    if (line === '' || line.startsWith('#')) continue
    if (/^(?:<{7}|={7}|>{7})/.test(line))
      throw new Error(`line ${index + 1} is a merge conflict marker. Keep the lines of both sides`)
    const [lang, word, marks = '', ...rest] = line.split('\t').map((field) => field.trim())
    if (!word || rest.length > 0 || !/^[\da-f ]*$/.test(marks))
      throw new Error(`line ${index + 1} is not a language and a word with a tab between them`)
    // A merge that kept both sides can name a word twice.
    const known = ensure(baseline, `${lang}\t${word}`, () => new Set())
    for (const mark of marks.split(' ').filter(Boolean)) known.add(mark)
  }
  return baseline
}

/** Gives `undefined` if there is no such file. */
export function readBaseline(file: string): Baseline | undefined {
  try {
    return parseBaseline(decodeStored(readFileSync(file)).text)
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined
    throw new LangspellError(`Cannot read the baseline ${displayPath(file)}: ${causeOf(error)}`)
  }
}

/** Throws if writing a baseline would destroy another kind of file, or one of a newer format. A damaged one may go. */
export function assertReplaceable(file: string): void {
  if (
    existsSync(file) &&
    statSync(file).size > 0 &&
    !(statSync(file).isFile() && decodeText(readFileSync(file)).text.includes(header))
  )
    readBaseline(file)
}
