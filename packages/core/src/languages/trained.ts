/** The languages for which `data/` has a model of context. */
export const trainedLanguages: ReadonlySet<string> = new Set(['de', 'en', 'es', 'fr'])
