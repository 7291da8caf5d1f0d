import path from 'node:path'
import type {Settings} from '../../options/settings.ts'
import {decodeSource} from '../../sources/read.ts'
import {seam} from '../../sources/source-text.ts'
import {looksBinary} from '../../support/encoding.ts'
import {attempt} from '../../support/errors.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {isInside} from '../../support/paths.ts'
import type {Observation} from '../../types/observation.ts'
import type {Problem} from '../../types/problem.ts'
import {createHolderFinder, type SourceFile, SourceFiles, sourceFile} from '../locate/source-files.ts'
import {type Base, changedFiles, hasTrackedFiles, readBlobs} from './git.ts'
import {newUses} from './new-spots.ts'

/** What a change brought. */
export interface Changes {
  /** The problems whose word the change added somewhere. Only they need their sources found. */
  candidates: Problem[]
  isNew(problem: Problem): boolean
}

const neverText =
  /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|[ot]tf|zip|gz|mp[34]|webm|wasm|css|map|lock|dic|aff)$|(?:^|[/\\])(?:package-lock\.json|pnpm-lock\.yaml|langspell[.-][^/\\]*)$/i

/** Gives none for a file that was not text. */
function oldSource(file: string, bytes: Buffer): SourceFile[] {
  return attempt(() => [sourceFile(file, decodeSource(bytes, file).text)]) ?? []
}

export function readChanges(
  base: Base,
  problems: Problem[],
  {correctionsDir}: Settings,
  excluded: string[] = []
): Changes {
  // Built pages count as text only where they are committed. Otherwise all of a site would be new.
  const skipped = [correctionsDir, ...excluded.filter((folder) => !hasTrackedFiles(base, folder))]
  const files = changedFiles(base).filter(
    ({file}) => !neverText.test(file) && !skipped.some((folder) => isInside(folder, file))
  )
  const known = files.filter(({blob}) => blob)
  const isText = ({text}: SourceFile): boolean => !looksBinary(text)
  const old = readBlobs(
    base,
    known.map(({blob}) => blob!)
  )
    .flatMap((bytes, index) => oldSource(known[index]!.file, bytes))
    .filter(isText)
  const now = new SourceFiles().read(files.map(({file}) => file)).filter(isText)
  const changed = new Set(now.map(({file}) => file))
  const isOutput = (file: string): boolean => excluded.some((folder) => isInside(folder, file))

  const words = [...new Set(problems.map(({observation}) => observation.word))]
  const [oldHolders, newHolders] = [createHolderFinder(old, words), createHolderFinder(now, words)]
  // A page's copy of a use must not account for the source's, so the two kinds are paired apart.
  const usesOf = lazyByKey((word: string) =>
    [false, true].flatMap((wanted) => {
      const ofKind = (sources: SourceFile[]): SourceFile[] => sources.filter(({file}) => isOutput(file) === wanted)
      return newUses(word, ofKind(oldHolders(word)), ofKind(newHolders(word)), ofKind(now))
    })
  )
  /** For what has no place as a whole word: one with a tag in it, or the opening of a passage. */
  const occursMore = lazyByKey((word: string) => {
    const usesIn = (sources: SourceFile[]): number =>
      sources
        .flatMap((source) => source.texts())
        .reduce((sum, {text}) => sum + text.replaceAll(seam, '').replace(/\s+/g, ' ').split(word).length - 1, 0)
    return usesIn(now) > usesIn(old)
  })
  const isAdded = (observation: Observation): boolean => {
    // A plugin may speak of markup, which no word would show to be new.
    if (observation.type === 'message') return true
    const isInPieces =
      observation.type === 'rejection'
        ? observation.isSplit
        : observation.type === 'leftover' && observation.kind !== 'key'
    return usesOf(observation.word).length > 0 || (isInPieces === true && occursMore(observation.word))
  }
  const mayBeNewPassage = ({type, after}: Observation): boolean =>
    type === 'passage' && !old.some(({searchText}) => searchText.includes(after.slice(0, 20)))

  return {
    candidates: problems.filter(({observation}) => isAdded(observation) || mayBeNewPassage(observation)),
    isNew({document, observation, source: place}) {
      const own = path.resolve(document.path)
      const [file, start] = place ? [place.file, place.start] : [own, observation.place?.start.offset]
      if (!place && !changed.has(own)) return isAdded(observation)
      if (!changed.has(file)) return false
      if (observation.type === 'message') return true
      const uses = usesOf(observation.word)
      if (uses.some(({source, spot}) => source.file === file && spot.start === start)) return true
      // It is no spot that could have been paired, if its file has none for the word.
      return (
        uses.length === 0 &&
        (observation.type === 'passage' ? !oldHolders(observation.word).length : isAdded(observation))
      )
    }
  }
}

/** A change to the project cannot have brought what an installed package writes. */
export function onlyNew(problems: Problem[], changes: Changes | undefined): Problem[] {
  return changes ? problems.filter((problem) => !problem.package && changes.isNew(problem)) : problems
}
