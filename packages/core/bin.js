#!/usr/bin/env node
import {main} from './dist/bundle/command.js'

// All output is written by then, and taking the heap apart would only cost time.
process.exit(await main(process.argv.slice(2)))
