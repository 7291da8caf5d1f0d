import {defineConfig} from 'astro/config'
import langspell from 'langspell/astro'

export default defineConfig({
  integrations: [langspell()],
  i18n: {defaultLocale: 'en', locales: ['en', 'it']}
})
