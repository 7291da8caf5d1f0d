import {readFileSync} from 'node:fs'
import path from 'node:path'
import {makeFolder} from './files.ts'
import {linkPackages, repository, run, start} from './processes.ts'

const installed = (name) => `test/node_modules/${name}`
const current = 'test/hosts/astro-current/node_modules'

const frameworks = 'test/hosts/frameworks/node_modules'
const newerNode = path.join(repository, current, 'node/bin/node')
const fromFrameworks = (...names) => Object.fromEntries(names.map((name) => [name, `${frameworks}/${name}`]))

export const hosts = {
  'Vite 5': {name: 'vite', folder: installed('vite5')},
  'Vite 6': {name: 'vite', folder: installed('vite6')},
  'Vite 7': {name: 'vite', folder: installed('vite7')},
  'Vite 8': {name: 'vite', folder: installed('vite')},
  'Vite 8 for old browsers': {
    name: 'vite',
    folder: `${frameworks}/vite`,
    others: fromFrameworks('@vitejs/plugin-legacy', 'terser')
  },
  React: {
    name: 'vite',
    folder: installed('vite'),
    others: {react: installed('react'), 'react-dom': installed('react-dom')}
  },
  Vue: {
    name: 'vite',
    folder: installed('vite'),
    others: {vue: installed('vue'), '@vitejs/plugin-vue': installed('@vitejs/plugin-vue')}
  },
  Svelte: {
    name: 'vite',
    folder: `${frameworks}/vite`,
    others: fromFrameworks('@sveltejs/vite-plugin-svelte', 'svelte'),
    node: newerNode
  },
  SvelteKit: {
    name: 'vite',
    folder: `${frameworks}/vite`,
    others: fromFrameworks('@sveltejs/kit', '@sveltejs/adapter-static', '@sveltejs/vite-plugin-svelte', 'svelte'),
    node: newerNode
  },
  'VitePress 2': {name: 'vitepress', folder: `${frameworks}/vitepress`, others: fromFrameworks('vue'), node: newerNode},
  VitePress: {name: 'vitepress', folder: installed('vitepress'), others: {vue: installed('vue')}},
  Eleventy: {name: '@11ty/eleventy', folder: installed('@11ty/eleventy')},
  'Eleventy 2': {name: '@11ty/eleventy', folder: installed('eleventy2')},
  'Astro 5': {
    name: 'astro',
    folder: installed('astro'),
    others: {'@astrojs/mdx': installed('@astrojs/mdx'), '@astrojs/node': installed('@astrojs/node')}
  },
  'Astro 7': {
    name: 'astro',
    folder: `${current}/astro`,
    others: {'@astrojs/node': `${current}/@astrojs/node`},
    node: newerNode
  }
}

/** A project that has langspell and a real host installed, and the means to run that host's command in it. */
export function hostProject(label, files) {
  const {name, folder, others, node = process.execPath} = hosts[label]
  // These serve and compile their own files only from within the project's workspace.
  const parent = /^(?:Astro|SvelteKit|VitePress)/.test(label) ? path.join(repository, folder, '../../.tmp') : undefined
  const root = makeFolder({'package.json': {type: 'module', dependencies: {[name]: '*'}}, ...files}, parent)
  linkPackages(root, {langspell: '.', [name]: folder, ...others})
  const {bin} = JSON.parse(readFileSync(path.join(repository, folder, 'package.json'), 'utf8'))
  const command = path.join(root, 'node_modules', name, typeof bin === 'string' ? bin : Object.values(bin)[0])
  return {
    root,
    run: (args = [], env = {}) => run(node, [command, ...args], root, env),
    start: (args = [], env = {}) => start(node, [command, ...args], root, env)
  }
}

/** Options that make an adapter write its JSON report, as source text. */
export function withJsonReport(options = {}) {
  return JSON.stringify({reporters: ['text', {format: 'json', file: 'report.json'}], ...options})
}

export function reportOf(root) {
  return JSON.parse(readFileSync(path.join(root, 'report.json'), 'utf8'))
}

/** Each word with the line to edit, once. */
export function placesOf({findings}) {
  return [...new Set(findings.map(({word, source}) => `${word} ${source?.file}:${source?.line}`))].sort()
}
