import {lazyByKey} from '../../support/lazy.ts'
import {profile as de} from './de.ts'
import {profile as el} from './el.ts'
import {profile as en} from './en.ts'
import {profile as es} from './es.ts'
import {profile as fr} from './fr.ts'
import {profile as hu} from './hu.ts'
import {profile as it} from './it.ts'
import {profile as nl} from './nl.ts'
import type {Profile} from './profile.ts'
import {profile as pt} from './pt.ts'
import {profile as ru} from './ru.ts'
import {shortProfiles} from './short-profiles.ts'
import {profile as tr} from './tr.ts'
import {profile as vi} from './vi.ts'

/** Those with built-in dictionaries come first, in the order in which they are tried for a passage. */
export const profiles: readonly Profile[] = [en, fr, de, es, it, el, hu, nl, pt, ru, tr, vi, ...shortProfiles]

/** The profile for a canonical tag. A language that has none gets a neutral one. */
export const profileOf: (tag: string) => Profile = lazyByKey((tag) => {
  const language = tag.split('-', 1)[0]!
  return profiles.find((profile) => profile.language === language) ?? {language}
})
