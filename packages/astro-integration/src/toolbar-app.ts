import type {DockEvents} from '@langspell/core/host'
import type {DevToolbarApp} from 'astro'

function focusToolbarButton(): void {
  const toolbar = document.querySelector('astro-dev-toolbar')?.shadowRoot
  // The buttons are inert while the toolbar has slid away, and focus on the bar brings it back.
  for (const selector of ['#dev-bar', 'button[data-app-id="langspell"]'])
    toolbar?.querySelector<HTMLElement>(selector)?.focus()
}

/** Runs in the browser. The toolbar's button takes the place of the overlay's badge. */
const toolbarApp: DevToolbarApp = {
  init(_canvas, app) {
    let isOpen = false
    const dock = (): void => {
      const detail: DockEvents['langspell:dock'] = {isOpen}
      dispatchEvent(new CustomEvent('langspell:dock', {detail}))
    }
    app.onToggled(({state}) => {
      isOpen = state
      dock()
    })
    addEventListener('langspell:state', (event) => {
      const state = (event as CustomEvent<DockEvents['langspell:state']>).detail
      app.toggleNotification(
        state.hasTypos || state.count > 0 ? {state: true, level: state.hasTypos ? 'error' : 'info'} : {state: false}
      )
      if (state.isOpen === isOpen) dock()
      else app.toggleState({state: state.isOpen})
      if (state.returnsFocus) focusToolbarButton()
    })
    dock()
  }
}

export default toolbarApp
