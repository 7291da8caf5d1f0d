import path from 'node:path'
import type {Settings} from '../../options/settings.ts'
import {decodeSource, sourceExtensions} from '../../sources/read.ts'
import {seam} from '../../sources/source-text.ts'
import {groupBy} from '../../support/collections.ts'
import {looksBinary} from '../../support/encoding.ts'
import {attempt} from '../../support/errors.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {isInside, realPath} from '../../support/paths.ts'
import type {Observation} from '../../types/observation.ts'
import type {Problem} from '../../types/problem.ts'
import {createFileFinder, type SourceFile, SourceFiles, sourceFile} from '../locate/source-files.ts'
import {placesOfWord} from '../locate/word-places.ts'
import {type Base, type ChangedFile, filesSince, hasTrackedFiles, readBlobs} from './git.ts'
import {newUses} from './new-uses.ts'
import {missingFrom} from './old-text.ts'

/** What a change brought. A problem is old only if the base can be shown to have its text. */
export interface Changes {
  /** The problems that may be new. Only they need their sources found. */
  candidates: Problem[]
  isNew(problem: Problem): boolean
}

const neverText =
  /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|[ot]tf|zip|gz|mp[34]|webm|wasm|map|lock|dic|aff)$|(?:^|[/\\])(?:package-lock\.json|pnpm-lock\.yaml|langspell\.config\.\w+)$/i

const isText = ({text}: SourceFile): boolean => !looksBinary(text)
const read = (files: string[]): SourceFile[] => new SourceFiles().read(files).filter(isText)

function atBase(files: ChangedFile[]): SourceFile[] {
  return [...groupBy(files, ({blob}) => blob?.base)].flatMap(([base, own]) =>
    (base
      ? readBlobs(
          base,
          own.map(({blob}) => blob!.id)
        )
      : []
    ).flatMap((bytes, index) => {
      const {file} = own[index]!
      return attempt(() => [sourceFile(file, decodeSource(bytes, file).text)].filter(isText)) ?? []
    })
  )
}

/** The observations whose text the base lacks. Files that have no reader are opened only if the others leave any. */
function unknownAtBase(observations: Observation[], old: SourceFile[], unchanged: string[]): Set<Observation> {
  const byKind = groupBy(unchanged, (file) => sourceExtensions.includes(path.extname(file).slice(1)))
  // Hosts make titles and menus of the names of files.
  const names = sourceFile('names.txt', [...old.map(({file}) => file), ...unchanged].join('\n'))
  let missing = missingFrom([...old, names], observations)
  for (const hasReader of [true, false])
    if (missing.length > 0) missing = missingFrom(read(byKind.get(hasReader) ?? []), missing)
  return new Set(missing)
}

export function readChanges(base: Base, problems: Problem[], settings: Settings, outputs: string[] = []): Changes {
  const excluded = outputs.map(realPath)
  // Built pages count as text only where they are committed. Otherwise all of a site would be new.
  const skipped = [
    ...[settings.correctionsDir, settings.workspaceLists ?? [], settings.baseline?.file ?? []].flat().map(realPath),
    ...excluded.filter((folder) => !hasTrackedFiles(base, folder))
  ]
  const counts = (file: string): boolean => !neverText.test(file) && !skipped.some((folder) => isInside(folder, file))
  const all = filesSince(base)
  const files = all.changed.filter(({file}) => counts(file))
  // Text that no file has, such as that of a CMS, counts as new. But `HEAD` asks only about what is not yet committed.
  if (all.changed.length === 0 && settings.since === 'HEAD') return {candidates: [], isNew: () => false}
  const [old, now] = [atBase(files), read(files.map(({file}) => file).filter((file) => realPath(file) === file))]
  const [changed, unchanged] = [new Map(now.map((source) => [source.file, source])), new Set(all.unchanged)]
  const isOutput = (file: string): boolean => excluded.some((folder) => isInside(folder, file))
  const realFileOf = lazyByKey((file: string) => realPath(path.resolve(file)))

  const words = [...new Set(problems.map(({observation}) => observation.word))]
  const [oldFilesWith, newFilesWith] = [createFileFinder(old, words), createFileFinder(now, words)]
  // A page's copy of a use must not account for the source's, so the two kinds are paired apart.
  const usesOf = lazyByKey((word: string) =>
    [false, true].flatMap((wanted) => {
      const ofKind = (sources: SourceFile[]): SourceFile[] => sources.filter(({file}) => isOutput(file) === wanted)
      return newUses(word, ofKind(oldFilesWith(word)), ofKind(newFilesWith(word)), ofKind(now))
    })
  )
  const tidied = lazyByKey((text: string) => text.replaceAll(seam, '').replace(/\s+/g, ' '))
  const timesIn = (texts: string[], word: string): number =>
    texts.reduce((sum, text) => sum + tidied(text).split(word).length - 1, 0)
  /** For a word that has a tag in it. */
  const isMoreInProse = lazyByKey((word: string) => {
    const proseOf = (sources: SourceFile[]): string[] => sources.flatMap((each) => each.texts()).map(({text}) => text)
    return timesIn(proseOf(now), word) > timesIn(proseOf(old), word)
  })
  /** A page may be made from what a reader takes for code, as an API's reference is from comments. */
  const isMoreAnywhere = lazyByKey((word: string) => {
    const wholeOf = (sources: SourceFile[]): string[] => sources.map(({text}) => text)
    return timesIn(wholeOf(newFilesWith(word)), word) > timesIn(wholeOf(oldFilesWith(word)), word)
  })
  const isAdded = (observation: Observation): boolean => {
    const {type, word} = observation
    // Its word may be old and right, and only a change beside it have made it wrong. So its neighbours decide.
    if (type === 'grammar') return false
    // A plugin may speak of markup, which no word would show to be new.
    if (type === 'message' || usesOf(word).length > 0 || isMoreAnywhere(word)) return true
    return (type === 'rejection' ? observation.isSplit === true : type === 'leftover') && isMoreInProse(word)
  }

  const startsIn = lazyByKey((source: SourceFile) =>
    lazyByKey((word: string) => new Set(placesOfWord(source, word).map(({start}) => start)))
  )
  /** What the place of a problem shows, if git knows that file and the word is one that can be paired there. */
  function isNewAt({word, type}: Observation, file: string, start: number | undefined): boolean | undefined {
    if (unchanged.has(file)) return false
    const source = changed.get(file)
    if (!source || type === 'message' || type === 'grammar' || !startsIn(source)(word).has(start!)) return undefined
    return usesOf(word).some((use) => use.source === source && use.place.start === start)
  }
  const byOwnPlace = ({document, observation}: Problem): boolean | undefined =>
    isNewAt(observation, realFileOf(document.path), observation.place?.start.offset)

  const open = problems.filter((problem) => byOwnPlace(problem) === undefined).map(({observation}) => observation)
  const unknown = unknownAtBase(
    open.filter((each) => !isAdded(each)),
    old,
    all.unchanged.filter(counts)
  )
  const mayBeNew = (problem: Problem): boolean =>
    byOwnPlace(problem) ?? (isAdded(problem.observation) || unknown.has(problem.observation))
  return {
    // A page that is committed may be older than its source.
    candidates: problems.filter(
      (problem) => mayBeNew(problem) || (problem.document.kind === 'page' && isAdded(problem.observation))
    ),
    isNew: (problem) =>
      (problem.source && isNewAt(problem.observation, realFileOf(problem.source.file), problem.source.start)) ??
      mayBeNew(problem)
  }
}

/** A change to the project cannot have brought what an installed package writes. */
export function onlyNew(problems: Problem[], changes: Changes | undefined): Problem[] {
  return changes ? problems.filter((problem) => !problem.package && changes.isNew(problem)) : problems
}
