#!/usr/bin/env node
import {loadBundle} from './dist/entries/bundle/load-bundle.js'
import {expectRun, tuneEngine} from './dist/entries/bundle/tune-engine.js'

const argv = process.argv.slice(2)
tuneEngine()
// `fix` is not in the bundle, since it imports the parsers of many formats.
const bundle = argv[0] === 'fix' ? undefined : loadBundle()
expectRun('short')
const {main} = await (bundle?.command() ?? import('./dist/entries/cli/main.js'))
// All output is written by then, and taking the heap apart would only cost time.
process.exit(await main(argv))
