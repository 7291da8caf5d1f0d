// The overlay's tests need a real Chromium. Installs Debian's package when there is none.
import {findChromium} from '../test/support/find-chromium.mjs'
import {run} from './run.mjs'

if (!findChromium()) {
  console.log('No Chromium found, so installing it with apt-get. To use another browser, set CHROMIUM_PATH.')
  const apt = (...args) => (process.getuid?.() === 0 ? run('apt-get', args) : run('sudo', ['apt-get', ...args]))
  process.env.DEBIAN_FRONTEND = 'noninteractive'
  apt('update', '-qq')
  apt('install', '-y', '-qq', '--no-install-recommends', 'chromium')
}
