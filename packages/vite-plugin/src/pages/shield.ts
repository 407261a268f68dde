import { statSync } from 'node:fs'
import type { ResolvedConfig } from 'vite'
import { dirname, resolve } from '../files/paths.ts'

const PART =
  /<!--[^]*?-->|(<(script|style|textarea|title)\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?<\/\2\s*>)|<[a-z](?:"[^"]*"|'[^']*'|[^"'>])*>/gi
const ATTRIBUTE = /(\s([^\s=>]+)\s*=\s*)(?:(["'])([^]*?)\3|([^\s>]+))/g
const ASSET_TAG = /^<(?:audio|embed|image|img|input|link|meta|object|script|source|track|use|video)\s/i
const URL_ATTRIBUTE = /^(?:src|(?:xlink:)?href|(?:image)?srcset|poster|data|content)$/i
const CSS_URL = /(?<=(?:url\(|@import)\s*(?:["']|&quot;|&#0?39;)?)[^\s"'()&]+/g
const HIDDEN_SOURCE = /\ssrc\s*=\s*["']?\/\/hidden-/i
const PLACEHOLDER = /\/\/hidden-(\d+)\.invalid|<!--hidden-(\d+)\.invalid-->/g

/**
 * Hides from Vite's HTML plugins what they must leave as it is. They would put the base before a URL that has it,
 * read a link to a page as a file, and reprint inline styles. A URL that names a source file is left to them.
 */
export class Shield {
  readonly #config: ResolvedConfig
  readonly #hidden: string[] = []

  constructor(config: ResolvedConfig) {
    this.#config = config
  }

  /** `page` is the page's file, from the root. */
  raise(html: string, page: string): string {
    const isSource = (url: string): boolean => this.#isSource(url, page)
    const usesSource = (css: string): boolean => (css.match(CSS_URL) ?? []).some(isSource)
    const hide = (text: string): string => `//hidden-${this.#hidden.push(text) - 1}.invalid`
    const hideElement = (element: string): string => `<!--${hide(element).slice(2)}-->`
    const hideUrl = (url: string): string => (isSource(url) ? url : hide(url))

    const shieldValue = (tag: string, name: string, value: string): string => {
      if (/^style$/i.test(name)) return usesSource(value) ? value.replace(CSS_URL, hideUrl) : hide(value)
      if (!ASSET_TAG.test(tag) || !URL_ATTRIBUTE.test(name) || (/^content$/i.test(name) && !/^\.*\//.test(value)))
        return value
      if (!/srcset$/i.test(name)) return hideUrl(value)
      const urls = /(?<=(?:^|,)\s*)[^\s,]\S*?(?=,?(?:\s|$))/g
      return (value.match(urls) ?? []).some(isSource) ? value.replace(urls, hideUrl) : hide(value)
    }
    const shieldTag = (tag: string): string =>
      tag.replace(
        ATTRIBUTE,
        (_, head: string, name: string, quote = '', quoted?: string, bare?: string) =>
          `${head}${quote}${shieldValue(tag, name, quoted ?? bare!)}${quote}`,
      )

    return html.replace(PART, (part, opener: string | undefined, name: string | undefined, rest: string) => {
      if (part.startsWith('<!--')) return part
      if (!opener) return shieldTag(part)
      if (/^style$/i.test(name!)) return usesSource(rest) ? opener + rest.replace(CSS_URL, hideUrl) : hideElement(part)
      // Vite adds a polyfill for any module script that it sees.
      return /^script$/i.test(name!) && HIDDEN_SOURCE.test(shieldTag(opener)) ? hideElement(part) : part
    })
  }

  lower(html: string): string {
    return html.replace(
      PLACEHOLDER,
      (whole, url?: string, element?: string) => this.#hidden[Number(url ?? element)] ?? whole,
    )
  }

  #isSource(url: string, page: string): boolean {
    const { root, publicDir } = this.#config
    try {
      const path = decodeURI(url.replace(/[?#].*/s, ''))
      const folders = path.startsWith('/') ? [root, publicDir].filter(Boolean) : [dirname(resolve(root, page))]
      // The URL may come from data, so it reaches no further than Vite's root.
      if (!/\.\w+$/.test(path) || /(?:^|\/)\.(?!\/)/.test(path)) return false
      return folders.some((folder) => statSync(resolve(folder, `./${path}`), { throwIfNoEntry: false })?.isFile())
    } catch {
      return false
    }
  }
}
