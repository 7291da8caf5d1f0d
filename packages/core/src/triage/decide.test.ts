import {expect, test, vi} from 'vitest'
import {page} from '../../../../test/support/files.ts'
import {loadSettings} from '../options/settings.ts'
import {openAnswers} from '../run/cache/answers.ts'
import {listDocuments} from '../run/listing/list-documents.ts'
import {openProject} from '../run/project.ts'
import {scanAll} from '../run/scan-all.ts'
import {collect} from '../site/collect.ts'
import {triage, triageInput} from './triage.ts'
import {gatherEvidence} from './weighing/weighing.ts'

const filter = vi.hoisted(() => ({isOn: true}))
vi.mock('./weighing/weighing.ts', {spy: true})
// Only the filter imports the threshold. The score's own use of it stays as it is.
vi.mock('./weighing/score.ts', async (importOriginal) => {
  const original = await importOriginal()
  return {
    ...original,
    get minWordScore() {
      return filter.isOn ? original.minWordScore : Number.NEGATIVE_INFINITY
    }
  }
})

function run(input, isOn) {
  filter.isOn = isOn
  gatherEvidence.mockClear()
  return {decisions: triage({...input, memo: openAnswers().memo}), searches: gatherEvidence.mock.calls.length}
}

test('the filter in front of the search changes no decision', async () => {
  const words = 'recieve gardn teh Harlech isdone tofile Becuase mmap lorem ipsum smal calender ot'.split(' ')
  const settings = (word) => [
    `We saw ${word} there.`,
    `<i>${word}</i>`,
    `"${word}" qx-${word} <code>${word}</code> Zq ${word}()`
  ]
  const project = await openProject(await loadSettings({config: false, cache: false}))
  let skipped = 0
  for (const setting of [0, 1, 2]) {
    const content = page(words.map((word) => `<p>${settings(word)[setting]}</p>`).join(''))
    const scans = await scanAll(await listDocuments([{file: 'a.html', content}], project, {}), project)
    const input = triageInput(collect(scans, project), {...project, memo: project.cache.memo})
    const [filtered, whole] = [run(input, true), run(input, false)]
    expect(filtered.decisions).toEqual(whole.decisions)
    skipped += whole.searches - filtered.searches
  }
  expect(skipped).toBeGreaterThan(0)
})
