import { lookup } from 'mrmime'
import { locateRenderError } from '../errors.ts'

type Render = () => string | Promise<string>

/** What the `pages` module exports by default, at once, as a Promise or from a function. */
export type Pages = Readonly<Record<string, Render>>

export interface Route {
  /** As it was written. */
  name: string
  /** Where a build writes it, from the output folder. */
  file: string
  contentType: string
  render: Render
}

export const HTML = 'text/html'

/** The file that a decoded path stands for. `/about` and `/about/` are one page. */
export function fileOf(path: string): string {
  return (lookup(path) && /\.\w+$/.test(path) ? path : `${path.replace(/\/$/, '')}/index.html`).slice(1)
}

/** The routes of the `pages` module, by their files. `source` names the module in errors. */
export async function readRoutes(exported: unknown, source: string): Promise<Map<string, Route>> {
  const pages: unknown = await (typeof exported === 'function' ? (exported as () => unknown)() : exported)
  if (typeof pages !== 'object' || pages === null || Symbol.iterator in pages) {
    throw new Error(
      `${source} must export by default an object that maps routes to functions, such as { '/': () => Page(data) }`,
    )
  }

  const routes = new Map<string, Route>()
  for (const [name, render] of Object.entries(pages)) {
    const reject = (problem: string): never => {
      throw new Error(`${source}: the route ${JSON.stringify(name)} ${problem}`)
    }
    if (typeof render !== 'function') reject('must be a function that returns the page')
    const file = fileOf(decodeRoute(name, reject))
    if (routes.has(file)) reject(`is the same file as ${JSON.stringify(routes.get(file)!.name)}: ${file}`)
    routes.set(file, { name, file, contentType: lookup(file)!, render: render as Render })
  }
  return routes
}

function decodeRoute(name: string, reject: (problem: string) => never): string {
  if (!name.startsWith('/')) reject('must start with /')
  if (/[?#]/.test(name)) reject('cannot have a query or a fragment, since it is a file')
  let path: string
  try {
    path = decodeURIComponent(name)
  } catch {
    return reject('has a % that encodes nothing')
  }
  if (/\/\.\.?(?:\/|$)|\/\/|[\\:?#\p{Cc}]/u.test(path)) reject('must be a plain path inside the output folder')
  return path
}

/** An error names the route, and the place in a template if there is one. */
export async function renderRoute({ name, render }: Route): Promise<string> {
  let output: unknown
  try {
    output = await render()
  } catch (cause) {
    const error = cause instanceof Error ? locateRenderError(cause) : new Error(String(cause))
    // The same error may be thrown again, so it is not changed.
    const message = `The page ${name} failed: ${error.message}`
    throw Object.assign(new Error(message), error, {
      message,
      stack: error.stack?.replace(error.message, () => message),
    })
  }
  if (typeof output === 'string') return output
  throw new Error(
    `The page ${name} failed: its function must return a string, and returned ${output === null ? 'null' : typeof output}`,
  )
}
