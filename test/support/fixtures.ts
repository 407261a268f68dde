export const RUNTIME = 'vite-plugin-silverstripe/runtime'

export const INDEX = `<!doctype html><html><head><meta charset="utf-8"></head><body>
<div id="app"></div><div id="other"></div><script type="module" src="/main.js"></script></body></html>`

/** A `main.js` that mounts one template. `data` and `options` are code. */
export function mounting(specifier: string, data = '{}', options = '{}') {
  return `import { mount } from '${RUNTIME}'
import Page from '${specifier}'
window.view = mount(document.querySelector('#app'), Page, ${data}, ${options})`
}

export const svg = (width: number) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="10"></svg>`

export const RED = 'rgb(255, 0, 0)'
export const BLUE = 'rgb(0, 0, 255)'

/** The local URLs that a page's tags load. */
export function urlsIn(html: string) {
  return [...html.matchAll(/<(?:link|script|img|video)\b[^>]*?\b(?:href|src|poster)="([^"]+)"/g)]
    .map((match) => match[1])
    .filter((url) => !/^(?:https?:)?\/\//.test(url))
}
