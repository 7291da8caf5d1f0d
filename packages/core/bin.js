#!/usr/bin/env node
import {loadBundle} from './dist/entries/bundle/load-bundle.js'
import {expectRun, tuneEngine} from './dist/entries/bundle/tune-engine.js'

tuneEngine()
const bundle = loadBundle()
expectRun('short')
const {main} = await bundle.command()
// All output is written by then, and taking the heap apart would only cost time.
process.exit(await main(process.argv.slice(2)))
