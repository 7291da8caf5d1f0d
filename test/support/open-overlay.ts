import {serve} from './dev-servers.ts'

/** Serves a page with this body, and opens it in a tab. `settings` are those of `serve`, with `host` and `viewport`. */
export async function openOverlay(openProfile, body, {host = 'Vite 8', viewport, ...settings} = {}) {
  const server = await serve(host, body ? {index: body} : {}, settings)
  const tab = await (await openProfile(viewport && {viewport})).newPage()
  await tab.goto(server.url)
  return {
    server,
    tab,
    badge: tab.getByRole('button', {name: /^Spelling/}),
    panel: tab.getByRole('dialog', {name: 'Spelling'}),
    button: (name) => tab.getByRole('button', {name, exact: true})
  }
}

export function hasFocus(locator) {
  return locator.evaluate((node) => node.getRootNode().activeElement === node).catch(() => false)
}
