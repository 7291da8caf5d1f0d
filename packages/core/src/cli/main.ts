import {plainLines} from '../report/formats/terminal.ts'
import {readAsset} from '../support/assets.ts'
import {causeOf, errorCode, LangspellError} from '../support/errors.ts'
import {parseArguments} from './arguments.ts'
import {type Command, exitCodes} from './command.ts'
import {help} from './help.ts'

type Loader = () => Promise<{command: Command}>

const commands = new Map<string | undefined, Loader>([
  ['add', () => import('./add.ts')],
  ['baseline', () => import('./baseline.ts')],
  ['doctor', () => import('./doctor.ts')],
  ['fix', () => import('./fix.ts')],
  ['init', () => import('./init.ts')],
  ['why', () => import('./why.ts')],
  ['words', () => import('./words.ts')]
])

/** Runs the command line, and gives the exit code once all output is written. */
export async function main(argv: string[]): Promise<number> {
  let writeFault: unknown
  process.stdout.on('error', (error) => {
    // The reader, such as `head`, has seen enough.
    if (errorCode(error) !== 'EPIPE') writeFault ??= error
  })
  process.stderr.on('error', () => {})
  const status = await runCommand(argv)
  // A failed write is reported once the stream gets to it.
  await written(process.stdout)
  if (writeFault) process.stderr.write(`langspell: Cannot write to standard output: ${causeOf(writeFault)}\n`)
  await written(process.stderr)
  return writeFault ? exitCodes.fault : status
}

function written(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((resolve) => stream.write('', () => setImmediate(resolve)))
}

async function runCommand(argv: string[]): Promise<number> {
  try {
    const named = commands.get(argv[0])
    const {command} = await (named ? named() : import('./check.ts'))
    const args = parseArguments(argv.slice(named ? 1 : 0), command.flags)
    if (!args.flags.help && !args.flags.version) return await command.run(args)
    process.stdout.write(args.flags.help ? help : `${readAsset('version.txt')}\n`)
    return exitCodes.passed
  } catch (error) {
    const text = error instanceof LangspellError ? error.message : ((error as Error)?.stack ?? String(error))
    process.stderr.write(`langspell: ${plainLines(text)}\n`)
    return exitCodes.fault
  }
}
