import type {SourceFile} from '../site/locate/source-files.ts'
import {hole, type SourceText, seam} from '../sources/source-text.ts'
import {lazyByObject} from '../support/lazy.ts'
import {letterRun} from '../support/letters.ts'
import type {Edit} from './edit.ts'

const string = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`
/** Where each format of translations has a key. */
const keyPatterns: [extension: RegExp, key: RegExp][] = [
  [/\.pot?$/, new RegExp(String.raw`^msgid(?:_plural)?((?:\s*(?:${string}))+)`, 'gm')],
  [/\.(?:xlf|xliff)$/, /<source>([\s\S]*?)<\/source>/g],
  [/\.(?:json[c5]?|arb|[cm]?[jt]s|php|toml)$/, new RegExp(String.raw`(?:^|[{,[])[ \t]*(${string})\s*(?::|=)`, 'gm')],
  [/\.ya?ml$/, new RegExp(String.raw`^[ \t]*(${string}|[^\s#"'-][^:\n]*):\s`, 'gm')]
]

function wordsOf(text: string): string {
  return ` ${text.match(letterRun)?.join(' ')} `
}

const keysOf = lazyByObject(({file, text}: SourceFile): string[] => {
  const [, pattern] = keyPatterns.find(([extension]) => extension.test(file)) ?? []
  return pattern
    ? [...text.matchAll(pattern)].map(([, key]) =>
        wordsOf(key!.replace(/"\s*\n\s*"|\\n/g, (mark) => (mark === '\\n' ? ' ' : '')))
      )
    : []
})

/** The stretch of a text around an edit that has no markup in it, which a key would hold word for word. */
function stretchOf({text}: SourceText, at: number): string {
  const markup = new RegExp(`[${hole}${seam}]`)
  return wordsOf(text.slice(0, at).split(markup).at(-1)! + text.slice(at).split(markup, 1)[0])
}

/** A file that has an edit's text as a key, whatever component or tool looks the translation up. */
export function fileWithKey({sourceText, from}: Edit, word: string, sources: SourceFile[]): SourceFile | undefined {
  const stretch = stretchOf(sourceText, from)
  const isKey = (key: string): boolean => (stretch.trim().includes(' ') ? key.includes(stretch) : key === stretch)
  return sources.find((source) => source.text.includes(word.split(' ', 1)[0]!) && keysOf(source).some(isKey))
}
