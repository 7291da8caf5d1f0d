// Derives the JSON Schema for editors from the options schema, and its descriptions from that file's TSDoc.
import {readFileSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {pathToFileURL} from 'node:url'
import {toJsonSchema} from '@valibot/to-json-schema'

export async function writeJsonSchema(core) {
  const {optionsSchema} = await import(pathToFileURL(path.join(core, 'dist/options/schema.js')))
  const source = readFileSync(path.join(core, 'src/options/schema.ts'), 'utf8')
  const comments = new Map(
    [...source.matchAll(/\/\*\*((?:(?!\*\/).)*)\*\/\s*([\w$]+):/gs)].map(([, text, name]) => [
      name,
      text
        .replace(/\n\s*\*/g, '')
        .replace('@default', 'Default:')
        .trim()
    ])
  )
  const schema = toJsonSchema(optionsSchema, {
    errorMode: 'ignore',
    overrideSchema({valibotSchema, jsonSchema}) {
      // Functions and regular expression objects have no JSON form.
      if (['custom', 'instance'].includes(valibotSchema.type)) return {not: {}}
      if (valibotSchema.type !== 'object') return undefined
      for (const [name, property] of Object.entries(jsonSchema.properties)) property.description = comments.get(name)
      return {...jsonSchema, additionalProperties: false}
    }
  })
  const {levels, ruleNames} = await import(pathToFileURL(path.join(core, 'dist/options/rule-levels.js')))
  const {rules, rehypePlugins} = schema.properties
  rules.properties = Object.fromEntries(ruleNames.map((name) => [name, {enum: levels}]))
  rules.propertyNames = {anyOf: [{enum: ruleNames}, {type: 'string', pattern: '^(plugin|grammar)/.'}]}
  schema.properties.rehypePlugins = {
    description: rehypePlugins.description,
    type: 'array',
    items: {anyOf: [{type: 'string'}, {type: 'array', minItems: 1}]}
  }
  writeFileSync(path.join(core, 'dist/schema.json'), `${JSON.stringify({title: 'langspell', ...schema}, null, 2)}\n`)
}
