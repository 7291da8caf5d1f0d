import {allMatches} from '../../support/collections.ts'
import type {SentenceCheck} from './sentence-check.ts'

const beforeApostrophe = /(?<![\p{L}‘-])\p{L}*[aeiou]['’](?![\p{L}\ufffc'’])/gu

export const apostropheForAccent: SentenceCheck = {
  kind: 'apostrophe-for-accent',
  description: 'An apostrophe is typed in place of a last accent, in Italian.',
  examples: [
    {lang: 'it', wrong: "La citta' dorme.", word: "citta'", meant: 'città'},
    {lang: 'it', right: "Un po' di 'pizza e birra' da noi."}
  ],
  find: ({text, profile: {finalAccents}, has}) =>
    (finalAccents && /[aeiou]['’]/.test(text) ? allMatches(text, beforeApostrophe) : []).flatMap(
      ({0: written, index}) => {
        const closesQuotation = /(?:^|[\s(])['‘][^'’]*(?:\p{L}['’]\p{L}[^'’]*)*$/u.test(
          text.slice(Math.max(0, index - 300), index)
        )
        if (closesQuotation || finalAccents!.shortened.has(written.slice(0, -1).toLowerCase())) return []
        const forms = [...(finalAccents!.of[written.at(-2)!] ?? '')]
          .map((accented) => written.slice(0, -2) + accented)
          .filter(has)
        if (forms.length === 0) return []
        const reason = 'an apostrophe stands for an accent'
        return {start: index, end: index + written.length, reason, replacement: forms[0]!, isSure: forms.length === 1}
      }
    )
}
