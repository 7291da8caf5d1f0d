import langspell from 'langspell/vite'
import {defineConfig} from 'vite'

export default defineConfig({
  plugins: [langspell({ignoreLanguages: ['cy'], check: {attributes: true}})],
  build: {rollupOptions: {input: ['index.html', 'fr/index.html', 'de/index.html']}}
})
