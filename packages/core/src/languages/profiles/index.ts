import {lazyByKey} from '../../support/lazy.ts'
import {profile as af} from './af.ts'
import {profile as ar} from './ar.ts'
import {profile as az} from './az.ts'
import {profile as be} from './be.ts'
import {profile as bg} from './bg.ts'
import {profile as bn} from './bn.ts'
import {profile as bs} from './bs.ts'
import {profile as ca} from './ca.ts'
import {profile as cs} from './cs.ts'
import {profile as da} from './da.ts'
import {profile as de} from './de.ts'
import {profile as el} from './el.ts'
import {profile as en} from './en.ts'
import {profile as es} from './es.ts'
import {profile as et} from './et.ts'
import {profile as fa} from './fa.ts'
import {profile as fi} from './fi.ts'
import {profile as fr} from './fr.ts'
import {profile as he} from './he.ts'
import {profile as hr} from './hr.ts'
import {profile as hu} from './hu.ts'
import {profile as is} from './is.ts'
import {profile as it} from './it.ts'
import {profile as ko} from './ko.ts'
import {profile as lt} from './lt.ts'
import {profile as lv} from './lv.ts'
import {profile as mk} from './mk.ts'
import {profile as nb} from './nb.ts'
import {profile as nl} from './nl.ts'
import {profile as nn} from './nn.ts'
import {profile as no} from './no.ts'
import {profile as pl} from './pl.ts'
import type {Profile} from './profile.ts'
import {profile as pt} from './pt.ts'
import {profile as ro} from './ro.ts'
import {profile as ru} from './ru.ts'
import {profile as sk} from './sk.ts'
import {profile as sl} from './sl.ts'
import {profile as sq} from './sq.ts'
import {profile as sr} from './sr.ts'
import {profile as sv} from './sv.ts'
import {profile as tr} from './tr.ts'
import {profile as uk} from './uk.ts'
import {profile as vi} from './vi.ts'

/** Those with built-in dictionaries come first, in the order in which they are tried for a passage. */
export const profiles: readonly Profile[] = [
  en,
  fr,
  de,
  es,
  it,
  af,
  ar,
  az,
  be,
  bg,
  bn,
  bs,
  ca,
  cs,
  da,
  el,
  et,
  fa,
  fi,
  he,
  hr,
  hu,
  is,
  ko,
  lt,
  lv,
  mk,
  nb,
  nl,
  nn,
  no,
  pl,
  pt,
  ro,
  ru,
  sk,
  sl,
  sq,
  sr,
  sv,
  tr,
  uk,
  vi
]

const byLanguage = new Map(profiles.map((profile) => [profile.language, profile]))

const ofTag = lazyByKey((tag: string): Profile => {
  const language = tag.split('-', 1)[0]!
  return byLanguage.get(language) ?? {language}
})
let last = {tag: '', profile: ofTag('')}

/** The profile for a canonical tag. A language that has none gets a neutral one. */
export function profileOf(tag: string): Profile {
  // It is asked for each change of case, and nearly always about the same tag.
  if (tag !== last.tag) last = {tag, profile: ofTag(tag)}
  return last.profile
}
