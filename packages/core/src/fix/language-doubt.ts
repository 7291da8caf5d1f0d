// A page's language may be a default or a layout's, so the source file has a say too before a word in it is changed.
import {guessLanguage, looksUnlike} from '../languages/guess-language.ts'
import type {Settings} from '../options/settings.ts'
import {isUnmistakable, languageOfDocument, languageOfFolder} from '../sources/file-language.ts'
import {shownText} from '../sources/source-text.ts'
import {lazyByObject} from '../support/lazy.ts'
import {relativePath} from '../support/paths.ts'
import {primaryLanguage} from '../tags/match.ts'
import {languageName} from '../tags/names.ts'
import type {Problem} from '../types/problem.ts'
import {textAt} from './edit.ts'
import type {SourceEditor} from './source-editor.ts'

const wholeTextOf = lazyByObject((editor: SourceEditor) => shownText(editor.texts()))
const languageOfText = lazyByObject((editor: SourceEditor) => guessLanguage(wholeTextOf(editor)))

function languageOfPath(file: string, {root, page: {aliases}}: Settings): string | undefined {
  const name = relativePath(root, file)
  const tag = languageOfDocument(name, aliases) ?? languageOfFolder(name, aliases)
  return tag && primaryLanguage(tag)
}

/** Whether a file's path or its words bear out the language that a problem was checked in. */
export function isLanguageConfirmed({observation}: Problem, editor: SourceEditor, settings: Settings): boolean {
  return (languageOfText(editor) ?? languageOfPath(editor.file, settings)) === primaryLanguage(observation.lang)
}

/** Why the language of a problem's place in its source is in doubt, if it is. */
export function doubtOfLanguage(problem: Problem, editor: SourceEditor, settings: Settings): string | undefined {
  const {observation, source, document} = problem
  const language = primaryLanguage(observation.lang)
  const paragraph = textAt(editor.texts(), source!.start)
  if (paragraph?.lang !== undefined && primaryLanguage(paragraph.lang) === language) return undefined
  const doubt = (why: string): string => `it was checked as ${languageName(language)}, but ${why}`
  if (paragraph && looksUnlike(language, paragraph.text)) return doubt('its paragraph seems to be in another language')
  if (document.kind === 'translations' || paragraph?.entry) return undefined

  const isByDefault = observation.languageSource === 'defaultLanguage'
  if (isByDefault && looksUnlike(language, wholeTextOf(editor)))
    return doubt('its file seems to be in another language')
  const named = languageOfPath(editor.file, settings)
  if (!named || named === language) return undefined
  // A folder such as `it` may be named for a subject, and a marked page may be a copy that is not yet translated.
  // Such a copy may be translated in part, so the paragraph must show the language too.
  const isShown = languageOfText(editor) === language && guessLanguage(paragraph?.text ?? '') === language
  const isOverruled = isShown && !(isByDefault && isUnmistakable(named))
  const isGiven = observation.languageSource === 'pageLanguages' && document.kind !== 'page'
  return isOverruled || isGiven ? undefined : doubt(`its file's path says ${languageName(named)}`)
}
