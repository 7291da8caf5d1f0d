import {statSync} from 'node:fs'
import path from 'node:path'
import {findPages} from '../documents/find-pages.ts'
import {baseForms} from '../languages/lists/base-forms.ts'
import {profiles} from '../languages/profiles/index.ts'
import type {Settings} from '../options/settings.ts'
import {builtAmong, expanded} from '../run/listing/inputs.ts'
import {siteFolderOf, usualOutputIn} from '../run/listing/site-folder.ts'
import type {Project} from '../run/project.ts'
import type {Gap} from '../site/coverage.ts'
import {asSpelled} from '../support/letters.ts'
import {isInside} from '../support/paths.ts'
import type {Arguments} from './arguments.ts'
import {inputsOf} from './command.ts'

// What a run did not read. A command that removes stored entries must leave those that it could need.

/** The folders and files of built pages among those that were named. */
function builtInputsOf(args: Arguments, settings: Settings): string[] {
  return builtAmong(inputsOf(args, settings).flatMap(expanded))
}

/** The folders of the sites that have pages outside of what was named. */
export function sitesReadInPart(args: Arguments, settings: Settings): string[] {
  const named = builtInputsOf(args, settings).map((each) => path.resolve(each))
  const sites = args.flags.site
    ? [path.resolve(args.flags.site)]
    : named.map((each) => siteFolderOf(each, statSync(each).isDirectory(), settings.home))
  return [...new Set(sites)].filter(
    (site) => !named.includes(site) && findPages(site).some(({file}) => !named.some((each) => isInside(each, file)))
  )
}

/** Every page of the sites that were named, whole or in part. For source files, those of the last build. */
export function pageFilesOf(args: Arguments, {settings, filter}: Project): string[] {
  const named = [...builtInputsOf(args, settings), ...sitesReadInPart(args, settings)]
  const pages = (named.length > 0 ? named : [usualOutputIn(settings.root) ?? []].flat()).flatMap(findPages)
  return [...new Set(pages.filter(({path}) => filter.isIncluded(path!)).map(({file}) => file))]
}

export function keepingUncheckedWords(settings: Settings): Settings {
  return {...settings, since: undefined, page: {...settings.page, keepUncheckedWords: true}}
}

/** Tells whether text that went unchecked has a word of an entry, in any form. */
export function occursUnchecked(gaps: Gap[]): (entry: string) => boolean {
  const builtIn = profiles.filter(({packages}) => packages)
  const forms = new Set(
    gaps.flatMap(({vocabulary}) =>
      [...vocabulary].flatMap((word) =>
        builtIn.flatMap(({language}) => baseForms(asSpelled(word).toLowerCase(), language))
      )
    )
  )
  return (entry) =>
    asSpelled(entry)
      .toLowerCase()
      .split(/[^\p{L}\p{M}\d']+/u)
      .some((word) => forms.has(word))
}
