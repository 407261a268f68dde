import type { Context } from './context.ts'
import type { RenderOptions, Template } from './options.ts'

/** The body of a compiled template. `total` is 0 outside a loop. */
export type Render = (ctx: Context, item: unknown, args: object, index: number, total: number) => string

export type CompiledTemplate = Template & { render: Render }

export const NO_ARGS: object = {}

let defaults: RenderOptions = NO_ARGS

/** Sets the app's default render options, in place of any earlier ones. A call's own options win. */
export function configure(options: RenderOptions): void {
  defaults = { ...options }
}

export function template(render: Render): CompiledTemplate {
  const entry = (data?: unknown, options?: RenderOptions): string => {
    const ctx: Context = { options: options ?? NO_ARGS, defaults, file: '', field: '' }
    const html = render(ctx, data ?? NO_ARGS, NO_ARGS, 0, 0)
    return ctx.finish ? ctx.finish(ctx, html) : html
  }
  entry.render = render
  return entry
}
