import type { Connect } from 'vite'

/** The decoded path of a request from the base on, with its first slash. Nothing, if it lies outside the base. */
export function requestPath({ originalUrl, url }: Connect.IncomingMessage, base: string): string | undefined {
  const path = (originalUrl ?? url ?? '').replace(/\?.*/s, '')
  try {
    return path.startsWith(base) ? decodeURIComponent(path.slice(base.length - 1)) : undefined
  } catch {
    return undefined
  }
}
