import {readdirSync, readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {findingsIn, wordsIn} from '../../../../../test/support/check.ts'
import {profileOf, profiles} from './index.ts'
import {shortProfiles} from './short-profiles.ts'

test.each([
  ['de', 'Wir sind erstmalig weiterzuempfehlen, gehostet, und es gibt’s.'],
  ['de', 'Wir steh’n auf’m Dach, und ich hab’ so’n Gefühl wie ’ne heil’ge Kuh.'],
  ['fr', 'Le délai doit être d’au moins 1 seconde.'],
  ['de', 'Liebe Ärzt*innen, Anwält:innen, Kolleg_innen, Lehrer/-innen und die Schüler*innenvertretung.'],
  ['fr', 'Il connait le cout, et il connaît le coût.'],
  ['fr', "Un'e utilisateur’ice a été déconnecté'e, et les auteur.ices changent d'ère."],
  ['fr', 'Les étudiant·e·s, chercheur⋅euses, agriculteur•rice•s et tou·te·s les citoyen-ne-s.'],
  ['es', 'Dámelo, díselo, envíalo, mantenlo, hazlo y vámonos a mezclarlas con el manejador.'],
  ['es-UY', 'Si vos querés, podés venir. Contanos.'],
  ['en-GB-oxendict', 'The organization will recognize the colour.'],
  ['en', 'It is known a posteriori, and cooked sous vide.'],
  ['en', '<a>Deutsch</a> <a>Português</a> <a>suomi</a>']
])('%s has no finding in: %s', async (lang, text) => expect(await wordsIn(`<p>${text}</p>`, {}, lang)).toEqual([]))

test.each([
  ['de', 'Liebe Mitarbieter*innen, kommt her.', 'Mitarbeiter*innen'],
  ['fr', 'Merci aux utilisteur·rice·s du site.', 'utilisateur·rice·s'],
  ['es', 'Por favor, cuentame la historia.', 'cuéntame'],
  ['en-GB-oxendict', 'Pick a color now.', 'colour']
])('%s mends: %s', async (lang, text, right) => {
  expect((await findingsIn(`<p>${text}</p>`, {}, lang)).map(({suggestions}) => suggestions[0])).toEqual([right])
})

test('voseo and German pieces have their limits', async () => {
  expect(await wordsIn('<p>Si vos querés.</p>', {}, 'es-ES')).toEqual(['querés'])
  expect(await wordsIn('<p>Der Standart der mittagspause im Bildbearbeitungs Programm.</p>', {}, 'de')).toEqual([
    'Standart',
    'mittagspause',
    'Bildbearbeitungs'
  ])
})

test.each([
  ['ru', 'молоко́', 'молоко'],
  ['he', 'צה״ל', 'צה"ל'],
  ['he', 'ג׳ירפה', "ג'ירפה"],
  ['vi', 'hoà', 'hòa'],
  ['vi', 'thủy', 'thuỷ']
])('%s looks %s up as %s too', (lang, written, listed) => {
  expect(profileOf(lang).respellings.flatMap(({toDictionary}) => toDictionary(written))).toContain(listed)
})

test('every profile is listed, and no other file tests for a language', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => /^[a-z]{2,3}\.ts$/.test(name))
  const languages = [...files.map((name) => name.slice(0, -3)), ...shortProfiles.map(({language}) => language)]
  expect(profiles.map(({language}) => language).sort()).toEqual([...new Set(languages)].sort())
  const source = `${import.meta.dirname}/../..`
  const others = readdirSync(source, {recursive: true}).filter(
    (name) => /(?<!\.test)\.ts$/.test(name) && !/profiles|tags/.test(name)
  )
  const testsCode = /(?:lang|language|tag) [!=]== '[a-z]{2}(?:-[A-Z]+)?'/
  expect(others.filter((name) => testsCode.test(readFileSync(`${source}/${name}`, 'utf8')))).toEqual([])
  expect(profileOf('zu-ZA')).toEqual({language: 'zu'})
})
