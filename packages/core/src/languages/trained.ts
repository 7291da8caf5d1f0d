/** The languages for which `data/` has a model of context, and a list of the words that people write. */
export const trainedLanguages: ReadonlySet<string> = new Set(['de', 'en', 'es', 'fr'])
