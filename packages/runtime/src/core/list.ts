import type { Context } from './context.ts'

function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

/** The items of an array or another iterable, and `undefined` for any other value. A `Map` lists its values. */
export function asList(ctx: Context, value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value
  if (!isIterable(value)) return undefined
  let items = (ctx.lists ??= new Map()).get(value)
  if (!items) ctx.lists.set(value, (items = [...(value instanceof Map ? value.values() : value)]))
  return items
}
