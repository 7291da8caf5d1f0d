#!/usr/bin/env node
import {loadBundle} from './dist/entries/bundle/load-bundle.js'
import {tuneEngine} from './dist/entries/bundle/tune-engine.js'

tuneEngine()

const {main} = await loadBundle().command()
// All output is written by now, and taking the heap apart would only cost time.
process.exit(await main(process.argv.slice(2)))
