import {existsSync, readdirSync, readFileSync, realpathSync, statSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import type {Settings} from '../../options/settings.ts'
import {folderOf} from '../../support/assets.ts'
import {groupBy} from '../../support/collections.ts'
import {digest} from '../../support/digest.ts'
import {attempt, causeOf, LangspellError} from '../../support/errors.ts'
import {lazyByObject} from '../../support/lazy.ts'
import {manifestIn} from '../../support/manifest.ts'
import {ancestorsOf, displayPath} from '../../support/paths.ts'
import {canonicalize} from '../../tags/canonical.ts'
import {readPair} from '../engines/hunspell-pair.ts'
import {readListFile, tagInName} from '../lists/list-file.ts'
import {profiles} from '../profiles/index.ts'

export interface DictionarySource {
  /** Missing when the file's name has none, which is a fault. */
  tag?: string
  origin: 'own' | 'installed' | 'built-in'
  /** The package's name, or the file's path. */
  name: string
  dic: string
  /** Missing for a plain list. */
  aff?: string
  /** Why it cannot be used. */
  fault?: string
}

/** Every dictionary within reach, in order of precedence. Plain data, so that it can be sent to a worker. */
export type Dictionaries = DictionarySource[]

/** The tag of each built-in package. */
const builtIn = new Map(
  profiles.flatMap(({packages = {}}) => Object.entries(packages).map(([tag, name]) => [name, tag]))
)

export function dictionaryFault({name}: Pick<DictionarySource, 'name'>, error: unknown): string {
  return error instanceof LangspellError ? error.message : `Cannot read the dictionary ${name}: ${causeOf(error)}`
}

function packageSource(name: string, folder: string, origin: DictionarySource['origin']): DictionarySource {
  const tag = builtIn.get(name) ?? canonicalize(name.slice('dictionary-'.length))
  return {tag, origin, name, dic: path.join(folder, 'index.dic'), aff: path.join(folder, 'index.aff')}
}

function ownSource(file: string): DictionarySource {
  const dic = file.replace(/\.aff$/i, '.dic')
  const aff = /\.dic$/i.test(dic)
    ? ['.aff', '.AFF'].map((extension) => dic.replace(/\.dic$/i, extension)).find(existsSync)
    : undefined
  const source: DictionarySource = {tag: tagInName(dic), origin: 'own', name: displayPath(dic), dic, aff}
  try {
    if (!existsSync(dic)) throw new Error('it does not exist')
    if (!source.tag) throw new Error('its name must start with a language tag, as in nl.dic or de-CH.old.dic')
    if (aff) readPair({aff, dic})
    else if (/^\s*\d+\s*\n[\s\S]*^\S+\/\S/m.test(readListFile(dic).text)) {
      throw new Error(`it is a Hunspell dictionary, and ${path.parse(dic).name}.aff is not beside it`)
    }
    return source
  } catch (error) {
    return {...source, fault: dictionaryFault(source, error)}
  }
}

function dictionariesAmong(names: string[] = []): string[] {
  return names.filter((name) => name.startsWith('dictionary-')).sort()
}

/** Yarn's Plug'n'Play has no node_modules to list, so the manifest names the packages, and it is asked where they are. */
function declaredIn(folder: string): DictionarySource[] {
  const {dependencies, devDependencies, optionalDependencies} = manifestIn(folder) ?? {}
  const {resolve} = createRequire(path.join(folder, 'package.json'))
  // If one is not installed, the notice for its language says how to do that.
  return dictionariesAmong(Object.keys({...dependencies, ...devDependencies, ...optionalDependencies})).flatMap(
    (name) => attempt(() => packageSource(name, path.dirname(resolve(name)), 'installed')) ?? []
  )
}

function installedIn(folder: string): DictionarySource[] {
  const modules = path.join(folder, 'node_modules')
  const names = dictionariesAmong(attempt(() => readdirSync(modules)))
  return names.map((name) => packageSource(name, path.join(modules, name), 'installed'))
}

/** Looks where Node would look from the project, and not from langspell, which pnpm keeps apart from it. */
function installedSources(root: string): DictionarySource[] {
  const folders = ancestorsOf(root)
  const all = [...folders.flatMap(installedIn), ...(process.versions.pnp ? folders.flatMap(declaredIn) : [])]
  return [...groupBy(all, ({name}) => name).values()].flatMap(([nearest]) => (nearest.tag ? nearest : []))
}

export function findDictionaries({dictionaries, root}: Settings): Dictionaries {
  const shipped = [...builtIn.keys()].map((name) => packageSource(name, folderOf(name), 'built-in'))
  // npm puts our own dependencies beside the project's.
  const isShipped = ({dic}: DictionarySource): boolean =>
    existsSync(dic) && shipped.some((source) => source.dic === realpathSync(dic))
  const own = new Map(dictionaries.map(ownSource).map((source) => [source.dic, source]))
  return [...own.values(), ...installedSources(root).filter((source) => !isShipped(source)), ...shipped]
}

/** Throws if one of the project's own dictionaries cannot be used. */
export function assertUsable(dictionaries: Dictionaries): void {
  const faults = dictionaries.flatMap(({fault}) => fault ?? [])
  if (faults.length > 0) throw new LangspellError(faults.join('\n'))
}

/** A built-in dictionary is pinned, so the build of langspell and the file's size say enough. */
function fileId(file: string | undefined, {origin}: DictionarySource): string {
  try {
    return !file ? '' : origin === 'built-in' ? String(statSync(file).size) : digest(readFileSync(file))
  } catch (error) {
    return `${file}: ${causeOf(error)}`
  }
}

/** Changes whenever the dictionary's verdicts could. */
export const contentId: (source: DictionarySource) => string = lazyByObject((source) =>
  digest(source.tag ?? '', source.origin, source.fault ?? '', fileId(source.aff, source), fileId(source.dic, source))
)
