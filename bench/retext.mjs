// The usual unified recipe: rehype-retext with retext-spell.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import dictionary from 'dictionary-en'
import rehypeParse from 'rehype-parse'
import rehypeRetext from 'rehype-retext'
import retextEnglish from 'retext-english'
import retextSpell from 'retext-spell'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {pagesIn} from './sites.mjs'

const processor = unified()
  .use(rehypeParse)
  .use(rehypeRetext, unified().use(retextEnglish).use(retextSpell, {dictionary}))
for (const name of pagesIn(process.argv[2])) {
  const file = new VFile(readFileSync(path.join(process.argv[2], name)))
  await processor.run(processor.parse(file), file)
  for (const {line, column, actual} of file.messages) console.log(`${name}:${line}:${column} ${actual}`)
}
