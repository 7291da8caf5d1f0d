import path from 'node:path'
import type {Settings} from '../../options/settings.ts'
import {decodeSource} from '../../sources/read.ts'
import {seam} from '../../sources/source-text.ts'
import {looksBinary} from '../../support/encoding.ts'
import {lazyByKey} from '../../support/lazy.ts'
import {isInside} from '../../support/paths.ts'
import type {Ruling} from '../../types/problem.ts'
import type {SourcePlace} from '../locate/locate.ts'
import type {SourceScope} from '../locate/scope.ts'
import {createHolderFinder, type SourceFile, SourceFiles, sourceFile} from '../locate/source-files.ts'
import {type Base, changedFiles, hasTrackedFiles, readBlobs} from './git.ts'
import {newUses} from './new-spots.ts'

/** What a change brought. */
export interface Changes {
  /** Those of some rulings whose word the change added somewhere. Only they need their sources found. */
  candidates(rulings: Ruling[]): Ruling[]
  isNew(ruling: Ruling, place: SourcePlace | undefined): boolean
}

const neverText =
  /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|woff2?|[ot]tf|zip|gz|mp[34]|webm|wasm|css|map|lock|dic|aff)$|(?:^|[/\\])(?:package-lock\.json|pnpm-lock\.yaml|langspell[.-][^/\\]*)$/i

function oldSource(file: string, bytes: Buffer): SourceFile[] {
  try {
    return [sourceFile(file, decodeSource(bytes, file).text)]
  } catch {
    // It was not text.
    return []
  }
}

export function readChanges(base: Base, {correctionsDir}: Settings, {excluded}: SourceScope): Changes {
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

  let [oldHolders, newHolders] = [createHolderFinder([], []), createHolderFinder([], [])]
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
  const isAdded = ({rejection: {word, isSplit, kind}}: Ruling): boolean =>
    usesOf(word).length > 0 || ((isSplit === true || kind === 'leftover') && occursMore(word))

  return {
    candidates(rulings) {
      const words = [...new Set(rulings.map(({rejection}) => rejection.word))]
      oldHolders = createHolderFinder(old, words)
      newHolders = createHolderFinder(now, words)
      return rulings.filter(
        (ruling) =>
          isAdded(ruling) ||
          (ruling.rejection.kind === 'passage' &&
            !old.some(({searchText}) => searchText.includes(ruling.rejection.after.slice(0, 20))))
      )
    },
    isNew(ruling, place) {
      const {page, rejection} = ruling
      const own = path.resolve(page.file)
      const [file, start] = place ? [place.file, place.start] : [own, rejection.place?.start.offset]
      if (!place && !changed.has(own)) return isAdded(ruling)
      if (!changed.has(file)) return false
      const uses = usesOf(rejection.word)
      if (uses.some(({source, spot}) => source.file === file && spot.start === start)) return true
      // It is no spot that could have been paired, if its file has none for the word.
      return uses.length === 0 && (rejection.kind === 'passage' ? !oldHolders(rejection.word).length : isAdded(ruling))
    }
  }
}
