import {existsSync} from 'node:fs'
import path from 'node:path'

export function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const onPath = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name))
  )
  const usual = [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe'
  ]
  return process.env.CHROMIUM_PATH ?? [...onPath, ...usual].find(existsSync)
}
