import type { Context } from './context.ts'
import { fail } from './errors.ts'
import type { Render } from './template.ts'

const MAX_DEPTH = 256
/** With fewer includes than this, a full stack is the fault of a method in the data. */
const SUSPECT_DEPTH = 5

/** Renders one template inside another, and guards against endless recursion. */
export function include(
  ctx: Context,
  render: Render,
  item: unknown,
  args: object,
  index: number,
  total: number,
): string {
  const includers = (ctx.includers ??= [])
  const depth = includers.push(ctx.file)
  if (depth > MAX_DEPTH) tooDeep(ctx, includers, `more than ${MAX_DEPTH} deep`)
  try {
    const html = render(ctx, item, args, index, total)
    ctx.file = includers.pop()!
    return html
  } catch (error) {
    // Templates with very deep blocks fill the stack before the limit.
    const isFull =
      depth === 1 && includers.length >= SUSPECT_DEPTH && /call stack size|too much recursion/.test(String(error))
    if (isFull) tooDeep(ctx, includers, 'too deep for the stack')
    throw error
  }
}

function tooDeep(ctx: Context, includers: string[], how: string): never {
  const chain = includers.length > 10 ? [...includers.slice(0, 6), '…', ...includers.slice(-4)] : includers
  return fail(ctx, 'include-depth', `are nested ${how}: ${chain.join(' > ')}`, 'includes')
}
