// Kinds of typo that must fail a build, and kinds of right text that must not. Each sentence is a site by itself.
import {describe, expect, test} from 'vitest'
import {checkProject} from './support/check.ts'
import {makeFolder, page} from './support/files.ts'
import {linkPackages} from './support/processes.ts'

async function findingsIn(lang, text, options = {}) {
  const root = makeFolder({'langspell.config.json': {}, 'site/a.html': page(`<p>${text}</p>`, lang)})
  const name = `dictionary-${lang}`
  if (!/^(?:de|en|es|fr|it)\b/.test(lang)) linkPackages(root, {[name]: `test/node_modules/${name}`})
  return (await checkProject(root, options)).findings
}

const typos = {
  'a known misspelling, however it is used': [
    ['en', 'It is a well-to-acheive goal for a team.', 'acheive', 'achieve'],
    ['en', 'They are seperate rooms.<pre>// seperate them</pre>', 'seperate', 'separate'],
    ['en', 'We make a once-in-a-liftime offer.', 'liftime', 'lifetime'],
    ['de', 'Das ist der Standart hier.<pre># Standart</pre>', 'Standart', 'Standard']
  ],
  'a known misspelling inside a longer word': [
    ['de', 'Wir ändern den Standartwert morgen.', 'Standartwert', 'Standardwert'],
    ['de', 'Jeder hat ein Wiederspruchsrecht bei uns.', 'Wiederspruchsrecht', 'Widerspruchsrecht'],
    ['de', 'Die Vorraussetzungsprüfung dauert lange.', 'Vorraussetzungsprüfung', 'Voraussetzungsprüfung'],
    ['de', 'Wir wohnen in seperaten Zimmern.', 'seperaten', 'separaten'],
    ['nl', 'Vul het kontaktformulier hier in.', 'kontaktformulier', 'contactformulier']
  ],
  'a slip in a word that the dictionary lacks': [
    ['en', 'Send a shoutuot to the whole team.', 'shoutuot', 'shoutout'],
    ['en', 'We watched the livestraem last night.', 'livestraem', 'livestream'],
    ['fr', 'Nous avons choisi un framewrok plus simple.', 'framewrok', 'framework']
  ],
  'a slip at the start of a sentence': [
    ['de', 'Verbesserete Suche in allen Bereichen.', 'Verbesserete', 'Verbesserte'],
    ['de', 'Wir sind fertig. Trotzdme bleiben wir noch hier.', 'Trotzdme', 'Trotzdem'],
    ['en', 'It rained. Aftewrards we went home.', 'Aftewrards', 'Afterwards'],
    ['es', 'Seleciona el archivo que quieres abrir.', 'Seleciona', 'Selecciona'],
    ['it', 'Sceglli il documento che vuoi aprire.', 'Sceglli', 'Scegli'],
    ['nl', 'Gebriuk de knop om verder te gaan.', 'Gebriuk', 'Gebruik'],
    ['en', 'It has vitamin C. Tomorow we buy more.', 'Tomorow', 'Tomorrow']
  ],
  'a lost accent that makes an English word': [
    ['es', 'Tomamos una decision sobre la casa nueva.', 'decision', 'decisión'],
    ['es', 'Vivimos en una region muy seca del país.', 'region', 'región'],
    ['fr', 'Nous avons une longue experience de ce métier.', 'experience', 'expérience'],
    ['pt', 'Ela gravou um album com a sua banda.', 'album', 'álbum']
  ],
  'a lost space': [
    ['en', 'It has a higher usagethan the old one.', 'usagethan', 'usage than'],
    ['en', 'We went thereafterwards for a meal.', 'thereafterwards', 'there afterwards'],
    ['en', 'We left earlybecause it was raining.', 'earlybecause', 'early because'],
    ['en', 'We waited untilmorning came.', 'untilmorning', 'until morning'],
    ['en', 'We saw the resultsof the test.', 'resultsof', 'results of'],
    ['fr', 'Nous partons demain avecnotre fille.', 'avecnotre', 'avec notre'],
    ['de', 'Wir fahren morgen mitdem Zug nach Hause.', 'mitdem', 'mit dem'],
    ['es', 'Vamos a la playa conlos niños.', 'conlos', 'con los']
  ],
  'an everyday misspelling in an installed language': [
    ['pl', 'On napewno przyjdzie jutro rano.', 'napewno', 'na pewno'],
    ['pl', 'Wszystko dziala bardzo dobrze.', 'dziala', 'działa'],
    ['pt', 'Ele vem concerteza amanhã de manhã.', 'concerteza', 'com certeza'],
    ['ru', 'Мы живём сдесь уже давно.', 'сдесь', 'здесь'],
    ['nl', 'Dat moet onmiddelijk worden gedaan.', 'onmiddelijk', 'onmiddellijk'],
    ['sv', 'Hon bor brevid skolan i stan.', 'brevid', 'bredvid'],
    ['cs', 'To je jediná vyjímka z pravidla.', 'vyjímka', 'výjimka']
  ],
  'a doubled preposition that ends no clause': [
    ['en', 'We want to contribute to to the project.', 'to to', 'to'],
    ['en', 'This is all that you need to to start.', 'to to', 'to'],
    ['en', 'We are looking for for a new home.', 'for for', 'for']
  ]
}

describe.each(Object.entries(typos))('%s is a typo', (_, rows) => {
  test.each(rows)('%s: %s', async (lang, text, word, meant) => {
    const findings = (await findingsIn(lang, text)).filter(({rule}) => rule === 'typo')
    expect(findings.map((each) => [each.word, each.suggestions[0]])).toEqual([[word, meant]])
  })
})

const rightText = {
  'a compound that has the letters of a misspelling by chance': [
    ['de', 'Die Ergebnisseite zeigt den Ergebnisstand und die Verzeichnisstruktur.'],
    ['de', 'Der Standartenträger geht voran.']
  ],
  'an everyday word that the dictionary lacks': [
    ['en', 'The staycation was a gamechanger for our roomies.'],
    ['de', 'Der Parkplatz wird im Sommer entsiegelt.'],
    ['es', 'La página se genera estáticamente cada noche.']
  ],
  "another country's spelling in a hyphenated name": [['en-AU', 'Set its text-decoration-color to red.']],
  'a surname': [
    ['en', 'We thank Mrs Wich and Prof. Thier for the help.'],
    ['en', 'The proof is by Y. W. Teh and his students.'],
    ['en', 'Teh, Y. W. wrote the first paper.'],
    ['en', 'Wich (2019) counted the apes again.'],
    ['de', 'Wir danken Frau Schmitt-Köffer und Herrn Wiederrum.'],
    ['fr', 'Nous remercions Mme Parmis pour son aide.']
  ],
  'a preposition that ends a clause': [
    ['en', 'Find someone to talk to to learn more.'],
    ['en', 'It is the thing that we asked for for ages.'],
    ['en', 'That is the site I worked on on Monday.']
  ],
  'an English title in other text': [
    ['fr', 'Elle a lu The Design of Everyday Things et The Elements of User Experience.'],
    ['es', 'Ayer vimos Mission Impossible: The Final Decision en el cine.'],
    ['de', 'Sein Buch heißt The Culture of Perfect Communication und ist neu.'],
    ['fr', 'Voir le guide « How to choose a programming language » pour commencer.'],
    ['it', 'Ho letto The Future of Digital Information in una settimana.']
  ],
  'a piece of a starred word': [
    ['en', 'What a load of bullsh*t that was, said the motherf***er.'],
    ['en', 'It is a clusterf**k and a motherf****** mess.'],
    ['de', 'Das ist doch alles Schei*e hier.']
  ]
}

describe.each(Object.entries(rightText))('%s is no typo', (_, rows) => {
  test.each(rows)('%s: %s', async (lang, text) => {
    expect((await findingsIn(lang, text)).filter(({rule}) => rule === 'typo')).toEqual([])
  })
})

test.each([
  ['de', 'Ein 4-köpfiges Team feiert sein 25-jähriges Bestehen, 10-fach und 2-stündig.'],
  ['nl', 'Een 3-jarige en een 2-daagse reis.'],
  ['sv', 'En 5-årig plan för en 70-åring.'],
  ['ru', 'Это 5-летний план и 10-этажный дом.'],
  ['pl', 'To jest 5-letni plan i 3-osobowy pokój.'],
  ['tr', 'Hâlâ rüzgâr var, hikâye ve kağıt dükkânda.'],
  ['fr', 'Iels invitent toustes les lecteurices, et celleux qui dansent.'],
  ['nl', 'Eén van de dingen die écht wérkt.']
])('%s: every word is right in %s', async (lang, text) => expect(await findingsIn(lang, text)).toEqual([]))

test('a slip after a number is still found', async () => {
  expect(await findingsIn('de', 'Wir verkaufen ein 3-teilliges Set.')).toMatchObject([{word: 'teilliges'}])
})

test('with `check.upperCase`, a name with a capital inside is right in capitals', async () => {
  const findings = await findingsIn('en', 'MCDONALD’S ON GITHUB, IPHONE AND TYPESCRIPT: RECIEVE IT', {
    check: {upperCase: true}
  })
  expect(findings.map(({word}) => word)).toEqual(['RECIEVE'])
})

test.each(['ar', 'fa'])('vowel marks are no part of the spelling in %s', async (lang) => {
  const own = makeFolder({
    'langspell.config.json': {dictionaries: [`${lang}.txt`], words: ['قلم']},
    [`${lang}.txt`]: 'درس\nمعلم\n',
    'site/a.html': page('<p>دَرْسٌ مُعَلِّم معـــلم قَلَم دَرْص</p>', lang)
  })
  expect((await checkProject(own)).findings.map(({word}) => word)).toEqual(['دَرْص'])
})
