import {wordSet} from './profiles/notation.ts'

/** What languages call themselves, as the menus of multilingual sites show them. Asking Intl for all would take long. */
const ownNames =
  wordSet(`afrikaans azərbaycan azərbaycanca bahasa bokmål bosanski brasil brasileiro brezhoneg castellano
  català čeština česky cymraeg dansk deutsch eesti english español esperanto euskara filipino føroyskt français frysk gaeilge
  gàidhlig galego hrvatski indonesia íslenska italiano kiswahili kurdî latina latviešu lëtzebuergesch lietuvių magyar malti
  melayu nederlands norsk nynorsk occitan oʻzbekcha polski português română shqip slovenčina slovensky slovenščina srpski
  suomi svenska tagalog tiếng türkçe việt`)

export function isOwnNameOfLanguage(word: string): boolean {
  return ownNames.has(word.toLowerCase())
}
