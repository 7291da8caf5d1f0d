import {lazy} from '../../support/lazy.ts'
import {companyNames, softwareTerms} from './names-and-terms.ts'

/** The names that have a capital inside, by their lower case. */
export function withInnerCapital(names: string[]): Map<string, string> {
  return new Map(
    names.filter((name) => /^\p{L}+$/u.test(name) && /.\p{Lu}/u.test(name)).map((name) => [name.toLowerCase(), name])
  )
}

const isShapedLikeProduct = (name: string): boolean => /^(?=\p{Lu}).*\p{Ll}\p{Lu}/u.test(name)

export const wellKnownCompanies: () => Map<string, string> = lazy(() => withInnerCapital(companyNames()))

/** Those such as `GitHub`, among software terms and companies. */
export const wellKnownProducts: () => Map<string, string> = lazy(() =>
  withInnerCapital([...softwareTerms(), ...companyNames()].filter(isShapedLikeProduct))
)
