import type {Options} from '@langspell/core/host' with {'resolution-mode': 'import'}
import type {Plugin} from 'vite' with {'resolution-mode': 'import'}

/** The same plugin, for `require`. Vite 5 loads a config that way unless the project has `"type": "module"`. */
function langspell(options?: Options): Plugin {
  return require('./plugin.js').default(options)
}

export = langspell
