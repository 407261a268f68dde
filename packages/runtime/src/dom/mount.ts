import type { RenderOptions, Template } from '../core/options.ts'
import { morph } from './morph.ts'

export interface View<Data = unknown> {
  /** Renders again. `data` replaces the earlier data, and `options` are laid over the earlier options. */
  update(data?: Data, options?: RenderOptions): void
  /** Empties the element, and ends the view's updates. */
  destroy(): void
}

/** Renders a template into an element. Updates change the DOM in place, and keep typed input, focus and scroll. */
export function mount<Data>(
  element: Element,
  template: Template<Data>,
  data?: NoInfer<Data>,
  options?: RenderOptions,
): View<Data> {
  if (!element) throw new TypeError(`mount() needs an element, and got ${String(element)}`)
  let shown: string | undefined
  let isDestroyed = false

  const view: View<Data> = {
    update(nextData = data, nextOptions) {
      if (isDestroyed) return
      data = nextData
      options = { ...options, ...nextOptions }
      const html = template(data, options)
      if (html !== shown) morph(element, (shown = html))
    },
    destroy() {
      if (!isDestroyed) element.replaceChildren()
      isDestroyed = true
    },
  }
  view.update()
  return view
}
