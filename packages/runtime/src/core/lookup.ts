import type { Context } from './context.ts'
import { fail, rejectPromise } from './errors.ts'
import { escapeText } from './escape.ts'
import { member, spellings } from './member.ts'
import { print, printNumber } from './print.ts'
import { NOTHING } from './value.ts'

/** A built-in method. It returns `undefined` for a value whose type has no such method, and `null` for no result. */
export type Builtin = (ctx: Context, value: unknown, ...args: unknown[]) => unknown

/** `value` is the item's property of that name, and `path` is the lookup up to it, for errors. */
type Step = (ctx: Context, item: unknown, value: unknown, path: string, args?: unknown[], builtin?: Builtin) => unknown

/** A member, else a built-in method, else `undefined`. */
export const peek: Step = (ctx, item, value, path, args, builtin) => {
  const found = member(item, value, path, args)
  if (found !== undefined || !builtin || item === NOTHING) return found
  ctx.field = path
  const result = args ? builtin(ctx, item, ...args) : builtin(ctx, item)
  return result === null ? NOTHING : result
}

/** A later name of a lookup. */
export const get: Step = (ctx, item, value, path, args, builtin) =>
  peek(ctx, item, value, path, args, builtin) ?? missing(ctx, item, path)

/** The first name of a lookup, which may be a global too. */
export const find: Step = (ctx, item, value, path, args, builtin) =>
  peek(ctx, item, value, path, args, builtin) ?? global(ctx, path, args) ?? missing(ctx, item, path)

/** Prints a lookup of one name, which is most of any template. */
export function show(ctx: Context, item: unknown, value: unknown, path: string): string {
  if (typeof value === 'string') return escapeText(value)
  if (typeof value === 'number') return printNumber(value)
  return print(ctx, member(item, value, path) ?? global(ctx, path) ?? missing(ctx, item, path), path)
}

export function global(ctx: Context, path: string, args?: unknown[]): unknown {
  return readGlobal(ctx.options.globals, path, args) ?? readGlobal(ctx.defaults.globals, path, args)
}

function readGlobal(globals: object | undefined, path: string, args?: unknown[]): unknown {
  const name = globals && spellings(path)[0]
  return (
    name && member(globals, name in Object.prototype ? null : (globals as Record<string, unknown>)[name], path, args)
  )
}

/** A field that is there but empty is not missing, and nor is anything that is read from it. */
export function missing(ctx: Context, item: unknown, path: string): typeof NOTHING {
  ctx.field = path
  rejectPromise(ctx, item)
  if ((ctx.options.strict ?? ctx.defaults.strict) && item !== NOTHING && !(spellings(path)[0] in Object(item))) {
    fail(ctx, 'missing-field', 'is missing')
  }
  return NOTHING
}
