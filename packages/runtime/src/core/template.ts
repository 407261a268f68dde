import type { Context } from './context.ts'
import { fail } from './errors.ts'
import type { RenderOptions, Template } from './options.ts'

/** The body of a compiled template. `total` is 0 outside a loop. */
export type Render = (ctx: Context, item: unknown, args: object, index: number, total: number) => string

export type CompiledTemplate = Template & { render: Render }

export const NO_ARGS: object = {}

const MAX_INCLUDE_DEPTH = 256

let defaults: RenderOptions = {}

/** Sets the app's default render options, in place of any earlier ones. A call's own options win. */
export function configure(options: RenderOptions): void {
  defaults = { ...options }
}

export function template(render: Render): CompiledTemplate {
  const entry = (data?: unknown, options?: RenderOptions): string => {
    const ctx: Context = { options: options ?? {}, defaults, files: [], field: '' }
    const html = render(ctx, data ?? {}, NO_ARGS, 0, 0)
    return ctx.finish ? ctx.finish(ctx, html) : html
  }
  entry.render = render
  return entry
}

export function enter(ctx: Context, file: string): void {
  ctx.files.push(file)
}

export function leave(ctx: Context, html: string): string {
  ctx.files.pop()
  return html
}

/** Guards an include against endless recursion. */
export function nest(ctx: Context): Context {
  if (ctx.files.length > MAX_INCLUDE_DEPTH) {
    const chain = [...ctx.files.slice(0, 6), '…', ...ctx.files.slice(-4)].join(' > ')
    fail(ctx, 'include-depth', `are nested more than ${MAX_INCLUDE_DEPTH} deep: ${chain}`, 'includes')
  }
  return ctx
}
