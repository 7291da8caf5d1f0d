import {lazyByKey} from '../../support/lazy.ts'
import * as all from './listed.ts'
import type {Profile} from './profile.ts'

/** Those with built-in dictionaries come first, in the order in which they are tried for a passage. */
export const profiles: readonly Profile[] = [
  ...new Set([all.en, all.fr, all.de, all.es, all.it, ...Object.values(all)])
]

/** The profile for a canonical tag. A language that has none gets a neutral one. */
export const profileOf: (tag: string) => Profile = lazyByKey((tag) => {
  const language = tag.split('-', 1)[0]!
  return profiles.find((profile) => profile.language === language) ?? {language}
})
