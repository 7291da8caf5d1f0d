// What each checker reports, with its defaults, before the first commit and after each one.
import {execFileSync, spawnSync} from 'node:child_process'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {checkSite} from '../../packages/core/dist/index.js'
import {kept, manifest} from '../manifest.mjs'
import {applyChanges} from './history.mjs'

/** `the the` is another slip in each sentence, so a phrase is known by its neighbours too. */
function nameOf({word, context: {before, after}}) {
  if (!/\s/.test(word)) return word
  return `${/\p{L}*(?=\P{L}*$)/u.exec(before)[0]} [${word.replace(/\s+/g, ' ')}] ${/\p{L}+/u.exec(after)?.[0] ?? ''}`
}

/** The whole site is checked at every commit, as a build would, so a verdict that changes later counts too. */
async function langspell(history, folder, {lang}) {
  const options = {config: false, baseline: false, workers: 0, defaultLanguage: lang, cache: `${folder}/cache`}
  const [pages, reports] = [new Set(), []]
  for (const files of history) {
    applyChanges(folder, files)
    for (const {name, bytes} of files) pages[bytes ? 'add' : 'delete'](path.join(folder, name))
    const {findings} = await checkSite([...pages], options)
    reports.push(
      findings
        .filter(({rule}) => rule === 'typo' || rule === 'unknown-word')
        .map((finding) => ({
          word: nameOf(finding),
          blocks: finding.rule === 'typo',
          context: `${finding.context.before.slice(-40)}[${finding.word}]${finding.context.after.slice(0, 40)}`
        }))
    )
  }
  return reports
}

/** The others judge each file by itself, so they run once on a folder that has a subfolder for each commit's files. */
function onEachFile(commandOf, line) {
  return (history, folder) => {
    for (const [index, files] of history.entries()) applyChanges(path.join(folder, String(index)), files)
    const [command, ...args] = commandOf()
    const {stdout, stderr, error} = spawnSync(command, args, {cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30})
    if (error || !stdout) throw new Error(`${command} gave no report: ${error?.message ?? stderr}`)
    const reports = history.map(() => [])
    for (const [, index, word] of stdout.matchAll(line)) reports[index].push({word, blocks: true})
    return reports
  }
}

function fromPyPi(name) {
  const folder = kept('packages/checkers', (draft) =>
    execFileSync('python3', ['-m', 'pip', 'install', '--quiet', '--target', draft, ...manifest.replay.checkers])
  )
  return ['env', `PYTHONPATH=${folder}`, path.join(folder, 'bin', name)]
}

const cspell = fileURLToPath(new URL('../../bench/node_modules/cspell/bin.mjs', import.meta.url))

export const checkers = {
  langspell,
  typos: onEachFile(() => [...fromPyPi('typos'), '--format', 'brief'], /^\.\/(\d+)\/.*?:\d+:\d+: .*?`(.+?)`/gm),
  codespell: onEachFile(() => fromPyPi('codespell'), /^\.\/(\d+)\/.*?:\d+: (.+?) ==>/gm),
  cspell: onEachFile(
    () => [process.execPath, cspell, '--no-progress', '--no-color', '**/*'],
    /^(\d+)\/.*?:\d+:\d+ - \w+ word \((.+?)\)/gm
  )
}
