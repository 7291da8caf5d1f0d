// The overlay in the browser: sends the live page to the dev server whenever it changes, and shows what comes back.
import type {CheckRequest, CheckResponse} from '../dev/protocol.ts'
import {ask, causeOf, contentLanguage, ServerFault} from './overlay/api.ts'
import {createEdits} from './overlay/edits.ts'
import type {EntryActions} from './overlay/entry.ts'
import {Panel} from './overlay/panel.ts'
import {takeSnapshot} from './overlay/snapshot.ts'
import {underline} from './overlay/underlines.ts'

/** A held connection per tab would use up the six that a browser allows, and stall the page. So visible tabs ask. */
const pollMilliseconds = 1000
const settleMilliseconds = 60
/** A host that restarts itself misses a poll or two. */
const maxMissedPolls = 2
const watchedAttributes = [
  'lang',
  'xml:lang',
  'spellcheck',
  'translate',
  'class',
  'alt',
  'title',
  'placeholder',
  'aria-label',
  'content',
  'value',
  'open'
]

const otherTabs = new BroadcastChannel('langspell')
let last: {request: string; response: CheckResponse} | undefined
let revision: string | undefined
let checkedPath: string | undefined
let state: 'idle' | 'waiting' | 'checking' | 'stale' = 'idle'
let pause = 0
let missedPolls = 0
let hasOpened = false
let isAskingForGrammar = false

const open: EntryActions['open'] = (source) =>
  ask('open', source).catch((error) => panel.say(`Not opened: ${causeOf(error)}`))
const edits = createEdits(
  () => panel,
  open,
  () => {
    otherTabs.postMessage('lists changed')
    return poll()
  }
)
const panel: Panel = new Panel({...edits, open, onToggle})

function onToggle(isOpen: boolean): void {
  if (!isOpen) edits.forget()
  else if (!hasOpened) {
    hasOpened = true
    schedule()
  }
}

/** Spelling is shown meanwhile, and goes on being checked. If the page has changed by then, it is checked anew. */
async function askForGrammar(request: CheckRequest, key: string): Promise<void> {
  isAskingForGrammar = true
  try {
    const response = await ask('check', {...request, waitsForGrammar: true})
    last = last?.request === key ? {request: key, response} : undefined
    schedule()
  } finally {
    isAskingForGrammar = false
  }
}

async function check(): Promise<void> {
  const header = await contentLanguage()
  const {page, rangeOf} = takeSnapshot()
  const request = {pathname: location.pathname, contentLanguage: header, page, suggestUnknown: hasOpened}
  const key = JSON.stringify(request)
  checkedPath = request.pathname
  if (last?.request !== key || last.response.revision !== revision) {
    last = {request: key, response: await ask('check', request)}
    revision = last.response.revision
  }
  const marks = last.response.findings.map((finding) => ({finding, range: rangeOf(finding)}))
  underline(marks.filter(({finding}) => !finding.isFamiliar))
  const {unchecked, remarks, isGrammarPending} = last.response
  panel.update({marks, unchecked, remarks, isGrammarPending})
  if (isGrammarPending && !isAskingForGrammar) askForGrammar(request, key).catch(showFault)
}

function showFault(error: unknown): void {
  last = undefined
  // The polls tell of a server that is gone, and the next one that it answers checks again.
  if (!(error instanceof ServerFault) && !(error instanceof RangeError)) revision = undefined
  else {
    underline([])
    panel.update({marks: [], unchecked: [], remarks: [], fault: error.message})
  }
}

/** Checks soon, and one at a time. A page that never stops changing gets pauses several times as long as a check. */
function schedule(): void {
  if (state === 'checking') state = 'stale'
  if (state !== 'idle') return
  state = 'waiting'
  setTimeout(async () => {
    state = 'checking'
    const start = performance.now()
    await check().catch(showFault)
    performance.clearMeasures('langspell')
    const {duration} = performance.measure('langspell', {start})
    const isStale = (state as string) === 'stale'
    pause = isStale ? Math.min(2000, Math.max(settleMilliseconds, 4 * duration)) : settleMilliseconds
    state = 'idle'
    if (isStale) schedule()
  }, pause)
}

async function poll(): Promise<void> {
  const status = await ask('status', {}).catch((error) =>
    error instanceof ServerFault ? {revision, undo: undefined} : undefined
  )
  missedPolls = status ? 0 : missedPolls + 1
  panel.updateServer({isGone: missedPolls > maxMissedPolls, undo: status?.undo})
  const latest = status?.revision ?? revision
  if (latest === revision && checkedPath === location.pathname) return
  revision = latest
  schedule()
}

async function keepPolling(): Promise<void> {
  if (document.visibilityState === 'visible') await poll()
  setTimeout(keepPolling, pollMilliseconds)
}

function start(): void {
  new MutationObserver(() => {
    panel.attach()
    schedule()
  }).observe(document, {subtree: true, childList: true, characterData: true, attributeFilter: watchedAttributes})
  otherTabs.addEventListener('message', poll)
  document.addEventListener('visibilitychange', poll)
  edits.resume()
  schedule()
  void keepPolling()
}

// The tag has done its work, and a morph or a `:last-child` rule would take it for a part of the page.
for (const script of document.scripts) if (script.src === import.meta.url) script.remove()
if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start)
else start()
