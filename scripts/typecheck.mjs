import {tsc} from './run.mjs'
import {packages} from './stamp.mjs'

for (const project of [...packages, 'core/src/browser']) tsc('--project', `packages/${project}`, '--noEmit')
