// A host's config is read and never run: running it is slow, and may need the host's own loader or environment.
import {isRecord} from '../../options/shape-faults.ts'
import {load} from '../../support/assets.ts'
import type {Locale, Locales} from './locales.ts'

type Node = {type: string; [field: string]: unknown}

function nodesIn(value: unknown): Node[] {
  if (Array.isArray(value)) return value.flatMap(nodesIn)
  return isRecord(value) && typeof value.type === 'string' ? [value as Node, ...nodesIn(Object.values(value))] : []
}

/** What an expression stands for, as far as literals and constants tell. The rest is `undefined`. */
function staticValue(node: Node | undefined, constants: Map<unknown, Node>, depth = 0): unknown {
  if (!node || depth > 20) return undefined
  const evaluate = (inner: unknown): unknown => staticValue(inner as Node, constants, depth + 1)
  if (node.type === 'StringLiteral') return node.value
  if (node.type === 'Identifier') return evaluate(constants.get(node.name))
  if (node.type === 'ArrayExpression') return (node.elements as Node[]).flatMap((each) => evaluate(each) ?? [])
  if (node.type !== 'ObjectExpression') return evaluate(node.expression ?? node.argument)
  const members = (node.properties as Node[]).map(({key, value, argument}) =>
    key ? {[String((key as Node).name ?? (key as Node).value)]: evaluate(value)} : evaluate(argument)
  )
  return Object.assign({}, ...members)
}

function stringAt(value: unknown, key: string): string | undefined {
  return isRecord(value) && typeof value[key] === 'string' ? value[key] : undefined
}

/** Astro and Docusaurus list their locales. Starlight and VitePress map folders to them. */
function localesIn({locales, localeConfigs}: Record<string, unknown>): Locale[] {
  if (!Array.isArray(locales))
    return Object.entries(locales ?? {}).map(([folder, each]) => ({folder, tag: stringAt(each, 'lang') ?? folder}))
  return locales.map((each) => {
    const folder = stringAt(each, 'path') ?? String(each)
    const tag = each.codes?.[0] ?? stringAt(isRecord(localeConfigs) && localeConfigs[folder], 'htmlLang')
    return {folder, tag: tag ?? folder}
  })
}

/** The locales in a config of Astro, Starlight, VitePress or Docusaurus. */
export function localesOfScript(text: string): Omit<Locales, 'origin'> | undefined {
  const {parse} = load<typeof import('@babel/parser')>('@babel/parser')
  const nodes = nodesIn(parse(text, {sourceType: 'unambiguous', plugins: ['typescript'], errorRecovery: true}).program)
  const constants = new Map(
    nodes.filter(({type}) => type === 'VariableDeclarator').map(({id, init}) => [(id as Node).name, init as Node])
  )
  const objects = nodes
    .filter(({type}) => type === 'ObjectExpression')
    .map((node) => staticValue(node, constants) as Record<string, unknown>)
  // A search plugin's translations are called `locales` too, but they come further in.
  const config = objects.find((each) => localesIn(each).length > 0)
  if (!config) return undefined
  const all = localesIn(config)
  const main = all.find(({folder}) => folder === (config.defaultLocale ?? 'root'))
  const defaultLanguage =
    main && main.tag !== 'root' ? main.tag : (stringAt(config, 'lang') ?? main?.tag.replace('root', 'en-US'))
  return {defaultLanguage, locales: all.filter((each) => each !== main && each.folder !== 'root')}
}
