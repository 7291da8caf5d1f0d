import {embedded} from '../../text/placed-text.ts'
import {type ReadContext, type Reader, type SourceText, SyntaxFault} from '../source-text.ts'
import {unread} from './guess.ts'

/** The texts of a stretch in another format. If it is not valid there, only that stretch goes unread. */
export function readPart(text: string, start: number, end: number, read: Reader, context: ReadContext): SourceText[] {
  try {
    return embedded(text, start, end, (own) => read(own, context).texts)
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error
    return [unread(text, start, end, error.message)]
  }
}
