import type { RenderOptions, Template } from '../core/options.ts'
import type { AnyTemplate, OptionsWith, TemplateData } from '../data-types.ts'
import { morph } from './morph.ts'

export interface View<Page = Template, Layout extends AnyTemplate | undefined = undefined> {
  /** Renders again. `data` replaces the earlier data, and `options` are laid over the earlier options. */
  update<Next extends AnyTemplate | undefined = Layout>(
    data?: TemplateData<Page, Next>,
    options?: OptionsWith<Next>,
  ): void
  /** Empties the element, and ends the view's updates. */
  destroy(): void
}

/** Renders a template into an element. Updates change the DOM in place, and keep typed input, focus and scroll. */
export function mount<Page extends AnyTemplate, Layout extends AnyTemplate | undefined = undefined>(
  element: Element,
  template: Page,
  data?: TemplateData<Page, Layout>,
  options?: OptionsWith<Layout>,
): View<Page, Layout>
export function mount(element: Element, template: Template, data?: unknown, options?: RenderOptions): View {
  if (!element?.nodeType) throw new TypeError(`mount() needs an element, and got ${JSON.stringify(element)}`)
  if (typeof template !== 'function') throw new TypeError('mount() needs a template, not the string that it returns')
  let shown: string | undefined
  let isDestroyed = false

  const view: View = {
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
