import {parentPort, workerData} from 'node:worker_threads'
import {loadBundle} from './load-bundle.ts'

await (await loadBundle().buildWorker()).serveBuild(parentPort!, workerData)
