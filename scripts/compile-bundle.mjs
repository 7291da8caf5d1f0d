// Stores V8's compilation of the bundle. It has its own process, as V8 takes it back only under the command's flags.
import {writeFileSync} from 'node:fs'
import {setFlagsFromString} from 'node:v8'
import {bundleScript, compiledUrl, sealOf} from '../packages/core/dist/entries/bundle/load-bundle.js'
import {tuneEngine} from '../packages/core/dist/entries/bundle/tune-engine.js'

tuneEngine()
setFlagsFromString('--no-lazy')
const script = bundleScript()
setFlagsFromString('--lazy')
const code = script.createCachedData()
writeFileSync(compiledUrl, Buffer.concat([sealOf(code), code]))
