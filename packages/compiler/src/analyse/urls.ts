import type { Span } from '../ast.ts'
import { attributeOf, type Element, TAG, VARIABLE } from './markup.ts'
import { EXTERNAL_URL } from './resources.ts'

export interface MarkupUrl extends Span {
  module: boolean
}

/** The attributes that Vite treats as assets in an HTML file. */
const URL_ATTRIBUTES: ReadonlyMap<string, readonly string[]> = new Map([
  ['audio', ['src']],
  ['embed', ['src']],
  ['image', ['href', 'xlink:href']],
  ['img', ['src', 'srcset']],
  ['input', ['src']],
  ['link', ['href', 'imagesrcset']],
  ['object', ['data']],
  ['script', ['src']],
  ['source', ['src', 'srcset']],
  ['track', ['src']],
  ['use', ['href', 'xlink:href']],
  ['video', ['src', 'poster']],
])
/** Such a link leads to a page, not to a file. */
const PAGE_LINK = /^(?!.*stylesheet).*(?:canonical|alternate|prev|next|author|search|pingback)/is
const SRCSET_URL = /[\s,]*([^\s,](?:\S*[^\s,])?)(?:,+(?=\s|$)|[^,]*)/gy
const NAMES_FILE = /^[^?#]*\.\w+(?:[?#]|$)/

export function isModuleScript(element: Element): boolean {
  return element.name === 'script' && attributeOf(element, 'type')?.value.toLowerCase() === 'module'
}

/** The local URLs that are written out in full in a template's markup, in the order of the source. */
export function staticUrls(elements: readonly Element[]): MarkupUrl[] {
  const urls: MarkupUrl[] = []
  for (const element of elements) {
    const names = URL_ATTRIBUTES.get(element.name)
    if (!names || (element.name === 'link' && PAGE_LINK.test(attributeOf(element, 'rel')?.value ?? ''))) continue
    const module = isModuleScript(element)

    for (const { name, value, start } of element.attributes) {
      if (!names.includes(name)) continue
      const add = (url: string, offset: number): void => {
        if (isStaticFile(url)) urls.push({ start: start + offset, end: start + offset + url.length, module })
      }
      if (!name.endsWith('srcset')) add(value.trim(), value.search(/\S/))
      else for (const match of value.matchAll(SRCSET_URL)) add(match[1]!, match.index + match[0].indexOf(match[1]!))
    }
  }
  return urls
}

function isStaticFile(url: string): boolean {
  return (
    NAMES_FILE.test(url) && !EXTERNAL_URL.test(url) && ![VARIABLE, TAG, '\\', '{'].some((mark) => url.includes(mark))
  )
}
