import type {Profile} from './profile.ts'

/** Numbers, abbreviations and foreign names take their endings after a hyphen: 404-es, API-val. */
const endings =
  /^(?:[aeoöáé]?[sk]|j?[aeáé]i?[dmk]?|j?[uü]k|[uü]nk|[oöe]?dik[aeáé]?|i)?(?:[aeoö]?[tn]|b[ae]n?|[brt][óő]l|r[ae]|n[aeáé][kl]|h[oeö]z|\p{Ll}{1,2}[ae]l|[ae]l|ig|ért|ként|kor|sz[oeö]r)?$/u

export const profile: Profile = {
  language: 'hu',
  numerals: ['két', 'három', 'tíz'],
  codePage: 'windows-1250',
  compounds: {links: []},
  hasManyForms: true,
  isRegular: ({word, before}) => /[‐‑-]/.test(before) && endings.test(word)
}
