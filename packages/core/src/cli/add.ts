import {addWords} from '../fix/edit-list.ts'
import {LangspellError} from '../support/errors.ts'
import {displayPath} from '../support/paths.ts'
import {type Command, exitCodes, print} from './command.ts'
import {settingsFrom} from './flag-settings.ts'

export const command: Command = {
  flags: ['config', 'lang'],
  async run({flags, operands}) {
    if (operands.length === 0)
      throw new LangspellError('Name the words to add, as in `langspell add Zorvel --lang en`.')
    const {file, added} = await addWords(await settingsFrom(flags), operands, flags.lang)
    print(
      added.length > 0
        ? `Added ${added.join(', ')} to ${displayPath(file)}`
        : `Nothing to add: ${displayPath(file)} has ${operands.join(', ')} already`
    )
    return exitCodes.passed
  }
}
