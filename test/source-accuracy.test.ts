import {expect, test} from 'vitest'
import {page} from './support/files.ts'
import {hostProject, reportOf, withJsonReport} from './support/hosts.ts'
import {createPlanter} from './support/planted-site.ts'
import {langspellJson} from './support/processes.ts'

const times = (count, make) => Array.from({length: count}, (_, index) => make(index))
const options = withJsonReport({check: {attributes: true}})

function expectAccurate({planted, exact, wrong}) {
  expect(wrong).toEqual([])
  expect(planted).toBeGreaterThanOrEqual(100)
  expect(exact / planted).toBeGreaterThanOrEqual(0.95)
}

test('Eleventy, and the command on its output, point at the planted lines', async () => {
  const {sentence, markdown, finish, score} = createPlanter(1)
  const files = finish({
    ...Object.fromEntries(times(14, (index) => [`src/posts/${index}.md`, markdown('layout: base.njk\ntags: post\n')])),
    'src/_includes/base.njk': page(
      `<title>{{ title }}</title>\n<h1>{{ title }}</h1>{{ content | safe }}\n{% include "footer.njk" %}\n<p>${sentence()}</p>`
    ),
    'src/_includes/footer.njk': times(
      6,
      () => `<p class="wierd">${sentence((word) => `<a href="/${word}">${word}</a>`)}</p>\n<img alt="${sentence()}">`
    ).join('\n'),
    'src/_data/quotes.json': `[\n${times(10, () => `  {"recieve": "${sentence()}"}`).join(',\n')}\n]`,
    'src/_data/messages.js': `export default {\n${times(8, (index) => `  // untill\n  key${index}: '${sentence()}'`).join(',\n')}\n}`,
    'src/index.liquid': `---\nlayout: base.njk\nitems:\n${times(6, () => `  - ${sentence()}`).join('\n')}\n---
{% for post in collections.post %}<li>{{ post.data.title }}</li>{% endfor %}
{% for quote in quotes %}<p>Quoted: {{ quote.recieve }}</p>{% endfor %}
{% for item in items %}<p>{{ item }}</p>{% endfor %}
{% for message in messages %}<p>{{ message[1] }} today</p>{% endfor %}`
  })
  const config = `import langspell from 'langspell/eleventy'\nexport default (config) => {\nconfig.addPlugin(langspell, ${options})\nreturn {dir: {input: 'src'}}}`
  const {root, run} = hostProject('Eleventy', {
    ...files,
    'eleventy.config.js': config,
    'langspell.config.json': {check: {attributes: true}}
  })
  await run()
  expectAccurate(score(reportOf(root)))
  expectAccurate(score(await langspellJson(root, ['_site', '--source', 'src'])))
})

test('Astro points at the planted lines', async () => {
  const {sentence, markdown, finish, score} = createPlanter(2)
  const files = finish({
    ...Object.fromEntries(times(10, (index) => [`src/content/posts/${index}.md`, markdown()])),
    ...Object.fromEntries(
      times(6, (index) => [
        `src/content/posts/x${index}.mdx`,
        `${markdown()}\nimport Card from '../../Card.astro'\n\n<Card text="${sentence()}" />\n`
      ])
    ),
    'src/Card.astro': `---\nconst untill = \`${sentence()}\`\n---\n<p>{Astro.props.text}</p>\n<p>{untill}</p>\n{[1].map((wich) => (\n<p id={wich}>\n${sentence()}\n</p>\n))}`,
    'src/Base.astro': `<html lang="en"><body><h1>{Astro.props.title}</h1><slot />\n${times(6, () => `<p>${sentence()}</p>`).join('\n')}</body></html>`,
    'src/i18n/en.ts': `export const ui: Record<string, string> = {\n${times(10, (index) => `  'nav.wierd${index}': "${sentence()}"`).join(',\n')}\n}`,
    'src/pages/index.astro': `---\nimport Base from '../Base.astro'\nimport {ui} from '../i18n/en.ts'\n---\n<Base title={'${sentence()}'}>\n{Object.values(ui).map((text) => <p>{text}</p>)}</Base>`
  })
  const {root, run} = hostProject('Astro 5', {
    ...files,
    'src/content.config.js': `import {defineCollection} from 'astro:content'\nimport {glob} from 'astro/loaders'
export const collections = {posts: defineCollection({loader: glob({pattern: '*', base: './src/content/posts'})})}`,
    'src/pages/[...slug].astro': `---\nimport {getCollection, render} from 'astro:content'\nimport Base from '../Base.astro'
export const getStaticPaths = async () => (await getCollection('posts')).map((post) => ({params: {slug: post.id}, props: {post}}))
const {Content} = await render(Astro.props.post)\n---\n<Base title={Astro.props.post.data.title}><Content /></Base>`,
    'astro.config.mjs': `import mdx from '@astrojs/mdx'\nimport langspell from 'langspell/astro'\nexport default {integrations: [mdx(), langspell(${options})]}`
  })
  expect(await run(['build'])).toMatchObject({status: 0})
  expectAccurate(score(reportOf(root)))
})
