// The script that the dev server adds to each page of the `pages` option.
import { patchDocument } from './patch.ts'

interface Update {
  id: string
  before: string
  after: string
}

declare global {
  interface ImportMeta {
    readonly hot?: { on(event: string, listener: () => void): void }
  }
}

// The page's own scripts may change the address.
const url = location.href
let version = document.querySelector<HTMLElement>('script[data-page]')?.dataset.page ?? ''
let pending = Promise.resolve()

async function update(): Promise<void> {
  const response = await fetch(url, { headers: { accept: 'text/html', 'x-silverstripe-page': version } })
  // For an error, the server has shown the overlay.
  if (response.status !== 200) return
  const next = (await response.json().catch(() => null)) as Update | null
  if (!next) return location.reload()
  version = next.id
  for (const overlay of document.querySelectorAll('vite-error-overlay')) overlay.remove()
  const parse = (html: string): Document => new DOMParser().parseFromString(html, 'text/html')
  patchDocument(parse(next.before), parse(next.after))
}

function queueUpdate(): void {
  pending = pending.then(update).catch(reportError)
}

import.meta.hot?.on('silverstripe:pages', queueUpdate)
// An edit may have come while the page was loading.
import.meta.hot?.on('vite:ws:connect', queueUpdate)
queueUpdate()
