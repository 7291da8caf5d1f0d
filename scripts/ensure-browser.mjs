// The overlay's tests need a real browser. Installs Debian's package when there is none.
// Usage: node scripts/ensure-browser.mjs [firefox]
import {findChromium, findFirefox} from '../test/support/find-browser.mjs'
import {run} from './run.mjs'

const {name, find, debianPackage} =
  process.argv[2] === 'firefox'
    ? {name: 'Firefox', find: findFirefox, debianPackage: 'firefox-esr'}
    : {name: 'Chromium', find: findChromium, debianPackage: 'chromium'}

if (!find()) {
  console.log(`No ${name} found, so installing it with apt-get. To use another, set ${name.toUpperCase()}_PATH.`)
  const apt = (...args) => (process.getuid?.() === 0 ? run('apt-get', args) : run('sudo', ['apt-get', ...args]))
  process.env.DEBIAN_FRONTEND = 'noninteractive'
  apt('update', '-qq')
  apt('install', '-y', '-qq', '--no-install-recommends', debianPackage)
}
