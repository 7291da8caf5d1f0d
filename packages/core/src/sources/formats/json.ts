import {assertDepth} from '../../documents/limits.ts'
import {load} from '../../support/assets.ts'
import {backslashes, placed} from '../../text/placed-text.ts'
import {readValue} from '../reading/values.ts'
import {type Reader, type SourceText, SyntaxFault} from '../source-text.ts'

export const json: Reader = (text, context) => {
  const {visit, printParseErrorCode} = load<typeof import('jsonc-parser')>('jsonc-parser')
  const texts: SourceText[] = []
  let depth = 0
  const [enter, leave] = [(): void => assertDepth(++depth), (): void => void depth--]
  visit(
    text,
    {
      onObjectBegin: enter,
      onArrayBegin: enter,
      onObjectEnd: leave,
      onArrayEnd: leave,
      onLiteralValue(value, offset, length, _line, _column, pathOf) {
        if (typeof value === 'string')
          texts.push(...readValue(placed(text, offset + 1, offset + length - 1, backslashes), pathOf(), context))
      },
      onError(code, offset) {
        throw new SyntaxFault(
          printParseErrorCode(code)
            .replace(/\B(?=[A-Z])/g, ' ')
            .toLowerCase(),
          offset
        )
      }
    },
    {allowTrailingComma: true, allowEmptyContent: true}
  )
  return {texts}
}
