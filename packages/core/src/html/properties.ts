import type {Element, Properties} from 'hast'
import {find, html, type Info, svg} from 'property-information'
import {lazyByKey} from '../support/lazy.ts'

export interface Attribute {
  name: string
  value: string
  prefix?: string
}

/** In a lean tree, the properties of every element that has none that matter. */
export const noProperties: Properties = Object.freeze({})

const htmlInfo = lazyByKey((name: string) => find(html, name))

function primitive(info: Info, value: string): string | number | boolean {
  if (info.number && value && !Number.isNaN(Number(value))) return Number(value)
  const isFlag = info.boolean || info.overloadedBoolean
  return isFlag && (value === '' || value.toLowerCase() === info.property.toLowerCase()) ? true : value
}

function items(info: Info, value: string): string[] | undefined {
  if (info.spaceSeparated) return value.split(/[\t\n\f\r ]+/).filter(Boolean)
  if (info.commaOrSpaceSeparated) return value.split(/[\t\n\f\r ,]+/).filter(Boolean)
  return info.commaSeparated
    ? value
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean)
    : undefined
}

/** Attributes as HAST has them, so that selectors and `shouldCheck` see what rehype-parse would give them. */
export function toProperties(attributes: readonly Attribute[], isSvg: boolean): Properties {
  const properties: Properties = {}
  for (const {name, value, prefix} of attributes) {
    if (name in Object.prototype) continue
    const fullName = prefix ? `${prefix}:${name}` : name
    // Made-up names are endless, so only the standard ones are remembered.
    const info = isSvg ? find(svg, fullName) : fullName in html.normal ? htmlInfo(fullName) : find(html, fullName)
    properties[info.property] =
      (items(info, value)?.map((item) => primitive(info, item)) as string[]) ?? primitive(info, value)
  }
  return properties
}

/** An attribute whose name is also its property's. A lean tree keeps it as written, and makes no property of it. */
export function attributeOf(element: Element & {attributes?: readonly Attribute[]}, name: string): string | undefined {
  const value = element.attributes?.find((each) => each.name === name)?.value ?? element.properties[name]
  return typeof value === 'string' ? value : undefined
}
