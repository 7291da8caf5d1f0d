export type {Options} from '@langspell/core/host'
export {default} from './plugin.ts'
