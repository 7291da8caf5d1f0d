import {existsSync} from 'node:fs'
import path from 'node:path'
import {describe, expect, test} from 'vitest'
import {contentsOf, page, writeFiles} from './support/files.ts'
import {hostProject, placesOf, reportOf, withJsonReport} from './support/hosts.ts'

const site = {
  'src/layouts/Base.astro':
    '<html>\n<head><meta charset="utf-8" /></head>\n<body><main><slot /></main><footer>Made by the comunity</footer></body></html>',
  'src/pages/index.astro':
    "---\nimport Base from '../layouts/Base.astro'\n---\n<Base><p>We recieve letters.</p></Base>",
  'src/pages/deutsch/index.astro': '<html><body><p>Ein ruhiger Gartn</p></body></html>',
  'src/pages/posts/[id].astro': `---
import {getCollection, render} from 'astro:content'
import Base from '../../layouts/Base.astro'
export const getStaticPaths = async () => (await getCollection('posts')).map((post) => ({params: {id: post.id}, props: {post}}))
const {Content} = await render(Astro.props.post)
---
<Base><Content /></Base>`,
  'src/content.config.js': `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
export const collections = {posts: defineCollection({loader: glob({pattern: '*.md', base: './src/content/posts'})})}`,
  'src/content/posts/one.md': '---\ntitle: One\n---\n\nIt is a seperate post.\n',
  'src/content/posts/two.md': '---\ntitle: Two\n---\n\n\nIt is a seperate post.\n',
  'public/legal.html': page('<p>All rights are definately reserved.</p>')
}

function config(options, more = '') {
  return {
    'astro.config.mjs': `import langspell from 'langspell/astro'
      import node from '@astrojs/node'
      export default {
        integrations: [${options ? `langspell(${options})` : ''}],
        i18n: {defaultLocale: 'en', locales: ['en', {path: 'deutsch', codes: ['de-AT']}]},
        redirects: {'/old': '/'},
        ${more}
      }`
  }
}

describe.each(['Astro 5', 'Astro 7'])('%s', (label) => {
  test('warns about pages, collections and public files in their locales, and leaves the output as it was', async () => {
    const {root, run} = hostProject(label, {...site, ...config(withJsonReport())})
    const {status, all} = await run(['build'])
    expect(all).toMatch(/\[langspell\].*src\/pages\/index\.astro:4:13 {2}recieve → receive/s)
    expect(status).toBe(0)
    const report = reportOf(root)
    expect(placesOf(report)).toEqual([
      'Gartn src/pages/deutsch/index.astro:1',
      'comunity src/layouts/Base.astro:3',
      'definately public/legal.html:2',
      'recieve src/pages/index.astro:4',
      'seperate src/content/posts/one.md:5',
      'seperate src/content/posts/two.md:6'
    ])
    expect(report.findings[0]).toMatchObject({word: 'Gartn', lang: 'de-AT'})
    expect([report.notices, report.summary.redirects]).toMatchObject([[{rule: 'stand-in-dictionary'}], 1])

    writeFiles(root, config(undefined))
    await run(['build', '--outDir', 'plain'])
    expect(contentsOf(path.join(root, 'dist'))).toEqual(contentsOf(path.join(root, 'plain')))
  })

  test('counts on-demand routes in server output, ships no overlay, and fails by failOn', async () => {
    const files = {
      'src/pages/index.astro': '---\nexport const prerender = true\n---\n<p>We recieve letters.</p>',
      'src/pages/account.astro': '<p>Your acount</p>',
      'src/pages/orders/[id].astro': '<p>Your ordder</p>',
      'src/pages/ping.js': "export const GET = () => new Response('')"
    }
    const {root, run} = hostProject(label, {
      ...files,
      ...config(withJsonReport({failOn: 'typo'}), "output: 'server', adapter: node({mode: 'standalone'})")
    })
    const {status, all} = await run(['build'])
    expect(all).toMatch(/2 on-demand routes .*: \/account, \/orders\/\[id\].*The spelling check failed/s)
    expect(status).toBe(1)
    expect(reportOf(root).findings).toMatchObject([{word: 'recieve', file: 'dist/client/index.html'}])
    expect(JSON.stringify(contentsOf(path.join(root, 'dist')))).not.toMatch(
      /__langspell|langspell-overlay|langspell:dock/
    )
  })
})

test('refuses bad options before the build starts', async () => {
  const {root, run} = hostProject('Astro 5', {...site, ...config("{english: 'en-UK'}")})
  const {status, all} = await run(['build'])
  expect(all).toContain('english: must be "en-US" or "en-GB"')
  expect([status, existsSync(path.join(root, 'dist'))]).toEqual([1, false])
})

test.each(['Astro 5', 'Astro 7'])('%s: a fallback page is in the language that it falls back to', async (label) => {
  const {root, run} = hostProject(label, {
    'src/pages/about.astro': '<html><body><p>We recieve letters from our friends.</p></body></html>',
    'src/pages/fr/index.astro': '<html><body><p>Le lendemian matin.</p></body></html>',
    'astro.config.mjs': `import langspell from 'langspell/astro'
      export default {integrations: [langspell(${withJsonReport()})],
        i18n: {defaultLocale: 'en', locales: ['en', 'fr'], fallback: {fr: 'en'}, routing: {fallbackType: 'rewrite'}}}`
  })
  await run(['build'])
  expect(reportOf(root).findings.map(({file, word, lang}) => `${file} ${word} ${lang}`)).toEqual([
    'dist/about/index.html recieve en',
    'dist/fr/about/index.html recieve en',
    'dist/fr/index.html lendemian fr'
  ])
})
