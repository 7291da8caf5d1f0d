import {loadBundle} from './load-bundle.ts'

const runJob: typeof import('../../site/workers/page-worker.ts').default = (await loadBundle().pageWorker()).default

export default runJob
