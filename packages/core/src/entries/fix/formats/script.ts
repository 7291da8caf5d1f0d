import {type ParserPlugin, parse} from '@babel/parser'
import {objectionToValue, shownName} from './data.ts'
import type {Format, Step} from './difference.ts'

type Node = Step['node']

/** A string passes through these unchanged, so what counts is where the whole stands. */
const transparent =
  /^(?:TemplateElement|TemplateLiteral|StringLiteral|ArrayExpression|JSXExpressionContainer|LogicalExpression|ParenthesizedExpression|TSAsExpression|TSSatisfiesExpression)$/
/** Elements and properties whose text is also the key of its translations. */
export const translated: RegExp =
  /^(?:Trans|Translate|FormattedMessage|Localized|I18n|i18n(?:-t)?|defaultMessage|msgid)$/i

function nameOf(node: unknown): string {
  const {name, value, property} = (node ?? {}) as Node
  return property ? nameOf(property) : typeof name === 'object' ? nameOf(name) : String(name ?? value ?? '')
}

export function elementNames(trail: Step[]): string[] {
  return trail.flatMap(({node}) => (node.type === 'JSXElement' ? nameOf(node.openingElement) : []))
}

function objection(trail: Step[], value: string): string | undefined {
  const steps = trail.filter(({node}) => typeof node.type === 'string')
  const properties = steps.flatMap(({node}) => (node.type === 'ObjectProperty' ? nameOf(node.key) : []))
  if ([...elementNames(trail), ...properties].some((name) => translated.test(name))) return 'it is a translation key'
  const leaf = steps.at(-1)?.node.type
  if (leaf === 'JSXText') return undefined
  if (leaf !== 'StringLiteral' && leaf !== 'TemplateElement') return 'it is code'

  const passesOn = ({node, key}: Step): boolean =>
    transparent.test(String(node.type)) ||
    (node.type === 'ConditionalExpression' && key !== 'test') ||
    (node.type === 'BinaryExpression' && node.operator === '+')
  const {node, key} = steps.findLast((step) => !passesOn(step))!
  switch (node.type) {
    case 'ObjectProperty':
      return key === 'value' ? objectionToValue(properties, value) : 'it is a key'
    case 'JSXAttribute':
      return shownName.test(nameOf(node.name)) ? undefined : 'it is an argument'
    case 'VariableDeclarator':
      return objectionToValue([nameOf(node.id)], value)
    case 'AssignmentExpression':
      return objectionToValue([nameOf(node.left).replace(/^(?:textContent|innerHTML)$/, 'text')], value)
    case 'TaggedTemplateExpression':
      return nameOf(node.tag) === 'html' ? undefined : 'it is an argument'
    case 'JSXElement':
    case 'JSXFragment':
      return undefined
    case 'ExportDefaultDeclaration':
    case 'ReturnStatement':
    case 'ArrowFunctionExpression':
      return objectionToValue([], value)
    default:
      return /Call|New/.test(String(node.type)) ? 'it is an argument' : 'it is a string that code depends on'
  }
}

function scriptFormat(plugins: ParserPlugin[]): Format {
  const leniency = {allowReturnOutsideFunction: true, allowAwaitOutsideFunction: true, allowUndeclaredExports: true}
  return {
    parse: (text) =>
      parse(text, {sourceType: 'unambiguous', attachComment: false, plugins: [...plugins, 'decorators'], ...leniency})
        .program,
    objection,
    ignoredKeys: new Set(['start', 'end', 'loc', 'extra', 'raw'])
  }
}

export const typescript: Format = scriptFormat(['typescript'])
export const jsx: Format = scriptFormat(['typescript', 'jsx'])
