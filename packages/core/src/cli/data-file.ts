import {readFileSync} from 'node:fs'
import {readConfigFile} from '../options/config-file.ts'
import {decodeText} from '../support/encoding.ts'
import {causeOf, LangspellError} from '../support/errors.ts'
import {displayPath} from '../support/paths.ts'

async function parserFor(file: string): Promise<(text: string) => unknown> {
  if (!/\.toml$/i.test(file)) return (await import('yaml')).parse
  const {getStaticTOMLValue, parseTOML} = await import('toml-eslint-parser')
  return (text) => getStaticTOMLValue(parseTOML(text))
}

/** Another tool's config, in YAML, TOML, JSON or JavaScript. */
export async function readDataFile(file: string): Promise<unknown> {
  if (!/\.(?:ya?ml|toml)$/i.test(file)) return readConfigFile(file)
  const parse = await parserFor(file)
  try {
    return parse(decodeText(readFileSync(file)).text)
  } catch (error) {
    throw new LangspellError(`Cannot read the config file ${displayPath(file)}: ${causeOf(error)}`)
  }
}
