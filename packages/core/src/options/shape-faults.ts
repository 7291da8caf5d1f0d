import * as v from 'valibot'
import {nearestName} from '../support/edit-distance.ts'

export interface Fault {
  path: string
  problem: string
}

/** What the walk below needs to see of any valibot schema. */
interface Shape {
  type: string
  wrapped?: Shape
  entries?: Record<string, Shape>
  item?: Shape
  options?: readonly unknown[]
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof RegExp)
}

export function pathTo(parent: string, key: string | number): string {
  if (typeof key === 'string' && /^[$a-z_][\w$]*$/i.test(key)) return parent ? `${parent}.${key}` : key
  return `${parent}[${JSON.stringify(key)}]`
}

export function didYouMean(name: string | undefined): string {
  return name ? `; did you mean "${name}"?` : ''
}

function namesIn(shape: Shape, parent = ''): string[] {
  return Object.entries((shape.wrapped ?? shape).entries ?? {}).flatMap(([name, entry]) => [
    pathTo(parent, name),
    ...namesIn(entry, name)
  ])
}

function unknownName(shape: Shape, name: string): string {
  const names = namesIn(shape)
  const nested = names.find((other) => other.endsWith(`.${name}`))
  return `is not an option${didYouMean(nested ?? nearestName(name, names))}`
}

function describe(issue: v.BaseIssue<unknown>, shape: Shape): string {
  if (issue.message.startsWith('must')) return issue.message
  if (issue.input === undefined) return 'is missing'
  const choices = shape.type === 'picklist' ? (shape.options as string[]) : []
  const expected = (issue.expected ?? '')
    .replace(/[()]/g, '')
    .replace(/\b(?:boolean|string|number|Array|Object)\b/g, (type) => typeNames[type]!)
    .replaceAll(' | ', ' or ')
  return `must be ${expected}, not ${typeNames[issue.received] ?? issue.received}${didYouMean(nearestName(String(issue.input), choices))}`
}

const typeNames: Record<string, string> = {
  boolean: 'true or false',
  string: 'a string',
  number: 'a number',
  Array: 'a list',
  Object: 'an object'
}

/** The member of a union that a value was meant for, so that its own fault is told in place of "none matched". */
function memberFor(members: readonly Shape[], value: unknown): Shape | undefined {
  const types = Array.isArray(value) ? ['array'] : typeof value === 'string' ? ['string', 'picklist'] : [typeof value]
  return members.find((member) => types.includes(member.type))
}

/** Every way in which a value departs from a schema. valibot alone would stop at the first unknown name. */
export function shapeFaults(shape: Shape, value: unknown, path = ''): Fault[] {
  if (shape.wrapped) return value === undefined ? [] : shapeFaults(shape.wrapped, value, path)
  const {entries, item} = shape
  if (entries && isRecord(value)) {
    return [...new Set([...Object.keys(value), ...Object.keys(entries)])].flatMap((name) =>
      Object.hasOwn(entries, name)
        ? shapeFaults(entries[name]!, value[name], pathTo(path, name))
        : [{path: pathTo(path, name), problem: unknownName(shape, name)}]
    )
  }
  if (item && Array.isArray(value)) return value.flatMap((each, index) => shapeFaults(item, each, pathTo(path, index)))
  if (Array.isArray(value) && (entries || shape.type === 'record'))
    return [{path, problem: 'must be an object, not a list'}]

  const {issues} = v.safeParse(shape as unknown as v.GenericSchema, value)
  if (!issues) return []
  const member = shape.type === 'union' && memberFor(shape.options as Shape[], value)
  if (member) return shapeFaults(member, value, path)
  return issues.map((issue) => ({
    path: (issue.path ?? []).reduce((parent, {key}) => pathTo(parent, key as string), path),
    problem: describe(issue, shape)
  }))
}
