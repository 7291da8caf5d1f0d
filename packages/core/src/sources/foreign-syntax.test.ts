import fc from 'fast-check'
import {expect, test} from 'vitest'
import {readIn} from '../../../../test/support/texts.ts'

/** What opens or closes something for one reader or another. */
const syntax =
  `<?php ?> <?= <% %> <%# {{ }} {% %} {# #} {{! {{< { } <!-- --> /* */ // <script> </script> <style> <pre> <code> <template>
  </template> <i18n> <T> <![CDATA[ ]]> $ $$ \\( \\[ \` \`\`\` ~~~ ::: !!! === --- +++ [ ]( [[ ]] [^a]: ' " # % | & \\ msgid {note}`
    .split(/\s+/)
    .concat(
      '{% comment %}',
      '{% endcomment %}',
      '{% raw %}',
      '{% trans %}',
      '{% endtrans %}',
      '{n, plural,',
      'import a from',
      '#, fuzzy'
    )

// Each gives a piece of source that holds some syntax, or nothing if the piece cannot hold it.
const unless = (pattern, make) => (text) => (pattern.test(text) ? '' : make(text))
const string = (text) => JSON.stringify(text)
const escaped = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;')
const htmlComment = unless(/--/, (text) => `<!-- ${text} -->`)
const lineComment = (mark) => (text) => `${mark} ${text}`
const scriptComment = unless(/\*\//, (text) => `/* ${text} */`)
const script = (make) => unless(/<\/?script|<!--/, (text) => `<script>\n${make(text)}\n</script>`)
const samples = [
  (text) => `\`\`\`\`js\n${text}\n\n${text}\n\`\`\`\``,
  (text) => `- A list\n\n  ~~~~\n  ${text}\n  ~~~~`,
  (text) => `See \`\`\`\` ${text} \`\`\`\` here.`
]
const scripts = [script((text) => `a(${string(text)})`), script(lineComment('//'))]
const component = [htmlComment, ...scripts, (text) => `<b>{${string(text)}}</b>`]

/** For each format, its paragraph of prose and its holders. */
const formats = {
  md: [
    (text) => text,
    [
      ...samples,
      htmlComment,
      ...scripts,
      (text) => `    ${text}`,
      (text) => `!!! note\n\n    ~~~~\n    ${text}\n    ~~~~`,
      unless(/</, (text) => `<pre>${text}</pre>`)
    ]
  ],
  mdx: [
    (text) => text,
    [
      ...samples,
      htmlComment,
      (text) => `{${string(text)}}`,
      (text) => `export const a = ${string(text)}`,
      unless(/\*\//, (text) => `{/* ${text} */}`)
    ]
  ],
  njk: [
    (text) => `<p>${text}</p>`,
    [
      htmlComment,
      ...scripts,
      (text) => `<code>${escaped(text)}</code>`,
      (text) => `{{ ${string(text)} }}`,
      unless(/#\}/, (text) => `{# ${text} #}`)
    ]
  ],
  php: [
    (text) => `<p>${text}</p>`,
    [(text) => `<?php a(${string(text)}); ?>`, unless(/\*\//, (text) => `<?php /* ${text} */ ?>`)]
  ],
  svelte: [(text) => `<p>${text}</p>`, component],
  astro: [(text) => `<p>${text}</p>`, component],
  vue: [
    (text) => `<p>${text}</p>`,
    [
      htmlComment,
      unless(/\}\}/, (text) => `<b>{{ ${string(text)} }}</b>`),
      (text) => `<b title="${escaped(text)}"></b>`
    ],
    (text) => `<template>\n${text}\n</template>`
  ],
  tsx: [(text) => `a = <p>${text}</p>;`, [lineComment('//'), scriptComment, (text) => `t(${string(text)});`]],
  json: [(text) => `${string(text)},`, [lineComment('//'), (text) => `${string(text)},`], (text) => `[\n${text}\n]`],
  yml: [(text) => `- ${text}`, [lineComment('#'), (text) => `- ${string(text)}`, (text) => `- |\n  ${text}`]],
  toml: [(text) => `[[a]]\nb = ${string(text)}`, [lineComment('#'), (text) => `[[a]]\nb = ${string(text)}`]],
  po: [
    (text) => `msgid "a"\nmsgstr ${string(text)}`,
    [lineComment('#.'), (text) => `msgid ${string(`a ${text}`)}\nmsgstr ${string(text)}`]
  ],
  ftl: [(text) => `a = ${text}`, [lineComment('#'), (text) => `a = { ${string(text)} }`]],
  properties: [(text) => `a = ${text}`, [lineComment('#'), (text) => `a = ${text} b`]],
  xlf: [
    (text) => `<trans-unit><target>${text}</target></trans-unit>`,
    [htmlComment, (text) => `<trans-unit><target>${escaped(text)}</target></trans-unit>`],
    (text) => `<xliff>${text}</xliff>`
  ]
}

test.each(Object.keys(formats))(
  'in %s, the prose is read whatever the code, comments and strings before it hold',
  (kind) => {
    const [paragraph, holders, whole = (text) => text] = formats[kind]
    const piece = fc.tuple(
      fc.constantFrom(...holders),
      fc.array(fc.constantFrom(...syntax), {minLength: 1, maxLength: 3})
    )
    const more = {isTranslation: /^(?:json|yml|toml)$/.test(kind)}
    fc.assert(
      fc.property(
        fc.array(piece, {minLength: 1, maxLength: 4}),
        fc.constantFrom('\n', '\r\n', '\r'),
        (pieces, lineEnd) => {
          const sentences = pieces.map((_, index) => `Sentence ${index} is prose.`)
          const parts = pieces.flatMap(([hold, signs], index) => [hold(signs.join(' ')), paragraph(sentences[index])])
          const source = whole(parts.join('\n\n')).replaceAll('\n', lineEnd)
          const read = readIn('/nowhere', `a.${kind}`, source, more).texts.filter(
            ({status, objection}) => status === 'shown' && !objection
          )
          expect(
            read.map(({text}) => text.trim()),
            source
          ).toEqual(expect.arrayContaining(sentences))
        }
      ),
      {seed: 31, numRuns: 300}
    )
  }
)
