import fc from 'fast-check'
import {expect, test} from 'vitest'
import {findingsIn} from '../../../../test/support/check.ts'
import {page} from '../../../../test/support/files.ts'
import {checkSite} from '../index.ts'
import {measured} from './measured.ts'

test.each([
  ['en', 'It was a wonderfull day.', 'wonderful', /known misspelling/],
  ['en', 'We painted the kitcehn.', 'kitchen', /swapped/],
  ['en', 'Open the wimdow now.', 'window', /letter is wrong|known/],
  ['en', 'It is one ofthe best.', 'of the', /space|known/],
  ['en', 'Tomorow we leave.', 'Tomorrow', /known/],
  ['en', 'Getting Startted With Gardens', 'Started', /./],
  ['en', 'The goverment’s plan.', 'government’s', /known/],
  ['en', 'We recieve it with <code>recieve()</code>.', 'receive', /known/],
  ['en-GB', 'Pick a color with <code>color</code>.', 'colour', /another country/],
  ['en-US', 'At the centre of town.', 'center', /another country/],
  ['fr', 'Voici l’evenement du jour.', 'l’événement', /accent/],
  ['es', 'Lea la informacion.', 'información', /accent/],
  ['de', 'Das ist die Loesung.', 'Lösung', /accent/],
  ['de', 'Die Benutzerkonfigurtionsdatei fehlt.', 'Benutzerkonfigurationsdatei', /missing/],
  ['de', 'Die Arbeitskaft fehlt uns.', 'Arbeitskraft', /missing/],
  ['de-CH', 'Das ist die Strase.', 'Strasse', /double/],
  ['it', 'I problemi non verrano segnalati.', 'verranno', /double/],
  ['it', 'Questo è un probelma.', 'problema', /swapped/]
])('%s: %s', async (lang, text, suggestion, reason) => {
  const findings = await findingsIn(`<p>${text}</p>`, {}, lang)
  expect(findings).toMatchObject([{rule: 'typo', reason: expect.stringMatching(reason)}])
  expect(findings[0].suggestions[0]).toBe(suggestion)
})

// Each of these was once, or nearly is, a false alarm.
test.each([
  ['a name', 'en', 'We stayed in Harlech and drove on to Penrith.'],
  ['a software term', 'en', 'Set up the webhook and the linter.'],
  ['a regular derivation', 'en', 'The unrendered parts and their sorters are skippable.'],
  ['a compound', 'en', 'Give the bookname first.'],
  ['a word from the code samples', 'en', 'Call it with the gardn flag, as in <code>run --gardn</code>.'],
  ['a parameter in italics', 'en', 'If <em>isdone</em> is true, stop.'],
  ['a loan word with its accent', 'en', 'A naïve view.'],
  ['filler text', 'en', 'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor.'],
  ['more filler text', 'en', 'Condimentum molestie pulvinar praesent accumsan quisque venenatis imperdiet.'],
  ['a verb made of a noun', 'en', 'Pick a favorite. Each favorite is kept, with who favorited it.'],
  ['another form of a listed compound', 'de', 'Kommentarzeilen zählen nicht. Hier beginnt eine Kommentarzeile.'],
  ['an English word', 'fr', 'Le serveur lance un worker par client.'],
  ['a compound with a loan word', 'de', 'Wir wählen ein Farbtheme und eine Burgersauce.'],
  ['a prefix that keeps its vowel', 'es', 'No vamos a sobreescribir el archivo.'],
  ['a word of an English phrase', 'fr', 'Nous soignons la developer experience du projet.'],
  ['a piece of a word', 'en', 'The task was pre-empted by another.'],
  ['a street', 'en-GB', 'Harbor Street is near.'],
  ['a loan verb', 'es', 'El servidor puede renderizar la página.'],
  ['a coinage that starts a sentence', 'en', 'Vexatron is here.'],
  ["a word in its link's address", 'en', 'Sign in with <a href="https://kinde.example/">Kinde</a> today.']
])('%s is no typo', async (_, lang, text) => {
  const findings = await findingsIn(`<p>${text}</p>`, {}, lang)
  expect(findings.length).toBeGreaterThan(0)
  expect(findings.filter(({rule}) => rule !== 'unknown-word')).toEqual([])
})

test("the site's own words decide between suggestions, and make typos of their own", async () => {
  const body = `${'<p>Feed the horse.</p>'.repeat(20)}<p>Feed the hofse.</p><p>We use Vexatron here.</p><p>We use Vexatorn here.</p>`
  expect(await findingsIn(body, {words: ['Vexatron']})).toMatchObject([
    {rule: 'typo', suggestions: ['horse'], reason: expect.stringContaining('this site has "horse" 20 times')},
    {rule: 'typo', suggestions: ['Vexatron']}
  ])
})

test('a word written in many sentences is meant, and one repeated by a template is not', async () => {
  const topics = 'apples bread cheese dates eggs figs grapes honey jam lemons milk nuts'.split(' ')
  const pages = topics.map((topic, index) => ({
    file: `${topic}.html`,
    content: page(
      `<p>Our ${topic} plimber ${topics.at(index - 1)} today.</p><footer>${topic} | Page ${index} of the gardden shop</footer>`
    )
  }))
  const {findings} = await checkSite(pages, {config: false, cache: false})
  expect([...new Set(findings.map(({word, rule}) => `${word} ${rule}`))]).toEqual([
    'plimber unknown-word',
    'gardden typo'
  ])
})

test.each([
  ['en', 'It dosn’t work and I dont beleive thier story.'],
  ['fr', 'Il est deja tres difficille de developper.']
])('%s: typos in a row are still typos', async (lang, text) => {
  expect((await findingsIn(`<p>${text}</p>`, {}, lang)).map(({rule}) => rule)).toEqual(['typo', 'typo', 'typo', 'typo'])
})

test('an unknown word gets suggestions on request', async () => {
  const body = '<p>We met Mr Londen there.</p>'
  expect(await findingsIn(body)).toMatchObject([{rule: 'unknown-word', suggestions: []}])
  expect((await findingsIn(body, {suggestUnknown: true}))[0].suggestions).toContain('London')
})

test('a swap in a function word is sure, however short, unless it is only mentioned', async () => {
  const findings = await findingsIn('<p>Feed teh cat adn the dog.</p><p>The <i>hte</i> flag is set.</p>')
  expect(findings.map(({fix}) => fix)).toEqual(['the', 'and', undefined])
})

test('a habit is still a typo', async () => {
  const dishes = [
    'an italian salad',
    'this italian bread',
    'some italian herbs',
    'our italian friends',
    'real italian cheese'
  ]
  const findings = await findingsIn(dishes.map((dish) => `<p>We like ${dish} a lot.</p>`).join(''))
  expect(findings).toMatchObject(dishes.map(() => ({rule: 'typo', kind: 'capital', suggestions: ['Italian']})))
})

test('a slip in a part of a compound is mended there, and no compound is invented', async () => {
  const findings = await findingsIn(
    '<p>Die Gartenlammpe ist neu.</p><p>Das Starterkit und der Sharinganbieter sind da.</p>',
    {suggestUnknown: true},
    'de'
  )
  expect(findings[0]).toMatchObject({rule: 'typo', suggestions: ['Gartenlampe']})
  expect(findings.flatMap(({suggestions}) => suggestions).join()).not.toMatch(/zkit|aanbieter/)
})

test('only a sure typo with one likely replacement has a fix', async () => {
  const findings = await findingsIn(
    '<p>We recieve letters from them.</p><p>It is a nise thing to do.</p><p>We met Zorvel there.</p>'
  )
  expect(findings.map(({word, fix}) => [word, fix])).toEqual([
    ['recieve', 'receive'],
    ['nise', undefined],
    ['Zorvel', undefined]
  ])
})

test('a rule that is not weighed has the confidence that was measured, and a fix only if it was always right', async () => {
  const [doubled, lost] = await findingsIn('<p>Open the the door.Then we rest.</p>')
  const {real, found} = measured['doubled-word']
  expect([doubled.fix, lost.fix]).toEqual([undefined, 'door. Then'])
  expect(doubled.confidence).toBeCloseTo(real / found, 1)
})

test('an "e" for electronic is no slip, and one beside its neighbouring key is', async () => {
  const findings = await findingsIn(
    '<p>The ecommerce shop is open.</p><p>We like elearning a lot.</p><p>Please eremember the date.</p>'
  )
  expect(findings.map(({rule}) => rule)).toEqual(['unknown-word', 'unknown-word', 'typo'])
})

test('mending some typos changes the verdict on no other word', async () => {
  const slips = [
    ['The kitcehn is warm.', 'The kitchen is warm.'],
    ['They beleive in ghosts.', 'They believe in ghosts.'],
    ['A wonderfull view opens up.', 'A wonderful view opens up.'],
    ['Our neighbuor keeps bees.', 'Our neighbour keeps bees.'],
    ['The goverment changed again.', 'The government changed again.'],
    ['We walked thruogh the wood.', 'We walked through the wood.']
  ]
  const rest = '<p>The soup was a bit blandy.<p>We saw a fense there.<p>It is a smal thing.<p>Zorvel sells tumeric.'
  const verdictsWith = async (sentences) =>
    (await findingsIn(sentences.map((each) => `<p>${each}`).join('') + rest)).map(
      ({word, rule, confidence}) => `${word} ${rule} ${confidence}`
    )
  const atFirst = await verdictsWith(slips.map(([wrong]) => wrong))
  await fc.assert(
    fc.asyncProperty(fc.subarray(slips), async (left) => {
      const verdicts = await verdictsWith(slips.map((slip) => slip[left.includes(slip) ? 0 : 1]))
      expect(verdicts).toHaveLength(atFirst.length - slips.length + left.length)
      expect(atFirst).toEqual(expect.arrayContaining(verdicts))
    }),
    {seed: 5, numRuns: 12}
  )
})

test('a known misspelling is a typo in any number of sentences, and has no fix where code has it too', async () => {
  const things = 'apples bread cheese dates eggs figs grapes honey'.split(' ')
  const prose = things.map((thing, index) => `<p>For ${thing} we recieve ${things.at(index - 1)} today.`).join('')
  const findings = await findingsIn(`${prose}<p>They recive none.<pre>recieve()</pre>`)
  expect(findings.map(({rule, suggestions}) => [rule, suggestions[0]])).toEqual(Array(9).fill(['typo', 'receive']))
  expect(findings[0].fix).toBeUndefined()
})

test.each([
  ['a word that the dictionary lacks', 'en', 'She joined our bootcapmp last spring.'],
  ['another last letter', 'en', 'That is a significand change to the plan.'],
  ['an added accent', 'es', 'Todos los dispositívos están en la mesa.']
])('a correction to %s is not sure', async (_, lang, text) => {
  const findings = await findingsIn(`<p>${text}</p>`, {}, lang)
  expect(findings.map(({rule, fix}) => [rule, fix])).toEqual([['typo', undefined]])
})

test('no rule that fails a build was wrong more often than right', () => {
  expect(Object.entries(measured).filter(([, {found, real}]) => 2 * real <= found)).toEqual([])
})
