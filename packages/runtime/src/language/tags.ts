import type { Context } from '../core/context.ts'
import { fail } from '../core/errors.ts'

export function customTag(ctx: Context, name: string, args: unknown[], body: () => string = () => ''): string {
  const tags = [ctx.options.tags, ctx.defaults.tags].find(
    (table) => table && Object.hasOwn(table, name) && typeof table[name] === 'function',
  )
  if (!tags) fail(ctx, 'missing-tag', 'has no handler in the `tags` render option', `<% ${name} %>`)
  const markup: unknown = tags[name]!(args, body) ?? ''
  return typeof markup === 'string'
    ? markup
    : fail(ctx, 'not-printable', 'has a handler that returns no string', `<% ${name} %>`)
}
