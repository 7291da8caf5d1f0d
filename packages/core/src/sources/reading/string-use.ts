// What a script does with a string, as far as the syntax around it shows.
import {isUnmistakable, languageNamed} from '../file-language.ts'
import type {Traits} from '../source-text.ts'
import {messageName} from './names.ts'
import type {KeyPath} from './values.ts'

/** A node of Babel's tree or of an ESTree. */
export interface Node {
  type: string
  start: number
  end: number
  [key: string]: unknown
}

/** What becomes of a string: it is shown with some traits, is a value under some keys, is translated, or is code. */
export type Use =
  {traits: Traits} | {path: KeyPath; objection?: string} | {translatedBy: string | undefined} | undefined

/** A string passes through these unchanged, so what counts is where the whole stands. */
const transparent =
  /^(?:JSXExpressionContainer|ParenthesizedExpression|TSAsExpression|TSSatisfiesExpression|ObjectExpression)$/
const technicalCall =
  /^(?:require|querySelector(?:All)?|getElementById|getCollection|getEntry|addEventListener|clsx|cn|fetch)$/
/** The functions and template tags of i18next, vue-i18n, Lingui, gettext, FormatJS and their like. */
const translatingCall =
  /^\$?(?:t|tc|tr|_{1,2}|_[nx]|i18n|trans|translate|msg|[dnp]{0,3}gettext|plural|defineMessage|formatMessage)$/
/** In the options of such a function, these hold text, and the others values or remarks for translators. */
const translatedOption = /^(?:default(?:Value\w*)?|message|zero|one|two|few|many|other)$/
const neverProse =
  /^(?:Import|Export(?:All|Named)|TS(?:Literal|Import)Type|SwitchCase|BinaryExpression|MemberExpression)/
export const asArgument: Use = {path: [], objection: 'it is an argument'}

export function nameOf(node: unknown): string {
  const {name, value, property, namespace} = (node ?? {}) as Node
  if (namespace) return `${nameOf(namespace)}:${nameOf(name)}`
  return property ? nameOf(property) : typeof name === 'object' ? nameOf(name) : String(name ?? value ?? '')
}

export function isString({type, value}: Node): boolean {
  return type === 'StringLiteral' || (type === 'Literal' && typeof value === 'string')
}

function useOfArgument({callee, arguments: all}: Node, index: number): Use {
  const [name, first] = [nameOf(callee), (all as Node[])[0]]
  if (!translatingCall.test(name)) return technicalCall.test(name) ? undefined : asArgument
  if (name.endsWith('gettext'))
    return index < (name.match(/[dp]/g)?.length ?? 0) ? undefined : {translatedBy: undefined}
  // After the key comes the text that is shown where no file has one.
  return {translatedBy: index > 0 && isString(first!) ? String(first!.value) : undefined}
}

function useOfProperty(name: string, path: KeyPath, use: Use): Use {
  const isInCall = use && 'translatedBy' in use
  if (messageName.test(name) || (isInCall && translatedOption.test(name)))
    return isInCall ? use : {translatedBy: undefined}
  return isInCall ? asArgument : {path: [...path, name]}
}

function useOfVariable(name: string, init: Node | null): Use {
  // An object's own keys say what it holds, unless it is the messages of one language.
  const isLanguage = isUnmistakable(name) && languageNamed(name, {})
  return {path: /^(?:Object|TSAs|TSSatisfies)Expression$/.test(init?.type ?? '') && !isLanguage ? [] : [name]}
}

/** The use of a node's child, given the node's own. */
export function useOf(node: Node, key: string, index: number, use: Use): Use {
  const path = use && 'path' in use ? use.path : []
  if (transparent.test(node.type) || (node.type === 'BinaryExpression' && node.operator === '+')) return use
  switch (node.type) {
    case 'ConditionalExpression':
      return key === 'test' ? undefined : use
    case 'LogicalExpression':
      return key === 'left' && node.operator === '&&' ? undefined : use
    case 'ArrayExpression':
      return use && 'path' in use ? {...use, path: [...path, index]} : use
    case 'ObjectProperty':
    case 'Property':
      return key === 'value' ? useOfProperty(nameOf(node.key), path, use) : undefined
    case 'VariableDeclarator':
      return useOfVariable(nameOf(node.id), node.init as Node | null)
    case 'AssignmentExpression':
      return {
        path: [nameOf(node.left).replace(/^(?:textContent|innerHTML)$/, 'text')].filter((name) => name !== 'exports')
      }
    case 'TaggedTemplateExpression':
      if (translatingCall.test(nameOf((node.tag as Node).callee ?? node.tag))) return {translatedBy: undefined}
      return nameOf(node.tag) === 'html' ? {path: ['text']} : asArgument
    case 'ExportDefaultDeclaration':
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return {path: []}
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return key === 'arguments' ? useOfArgument(node, index) : asArgument
    default:
      return neverProse.test(node.type) ? undefined : {path: [], objection: 'it is a string that code depends on'}
  }
}
