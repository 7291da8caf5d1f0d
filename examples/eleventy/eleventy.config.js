import langspell from 'langspell/eleventy'

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(langspell)
  eleventyConfig.addPassthroughCopy('src/style.css')
  return {dir: {input: 'src'}}
}
