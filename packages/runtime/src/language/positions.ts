import { isNumeric, type Scalar } from '../core/compare.ts'
import type { Context } from '../core/context.ts'
import { fail } from '../core/errors.ts'

/** `total` is 0 outside a loop, where PHP answers as for a list of one. */
type Position<T> = (ctx: Context, index: number, total: number, params?: unknown[]) => T

function whole(ctx: Context, name: string, value: unknown = 1): number {
  if (value === null || isNumeric(value as Scalar)) return Math.trunc(Number(value))
  return fail(ctx, 'invalid-argument', 'takes a number', '$' + name)
}

export const loopPos: Position<number> = (ctx, index, _total, params) =>
  index + (params ? whole(ctx, 'Pos', params[0]) : 1)

export const loopFromEnd: Position<number> = (ctx, index, total, params) =>
  (total || 1) - index - 1 + whole(ctx, 'FromEnd', params?.[0])

export const loopTotalItems: Position<number> = (_ctx, _index, total) => total || 1

export const loopIsFirst: Position<boolean> = (_ctx, index) => index === 0

export const loopIsLast: Position<boolean> = (_ctx, index, total) => index >= total - 1

export const loopFirst: Position<boolean | undefined> = (_ctx, index, total) => (total ? index === 0 : undefined)

export const loopLast: Position<boolean | undefined> = (_ctx, index, total) => (total ? index === total - 1 : undefined)

export const loopFirstLast: Position<string> = (_ctx, index, total) =>
  total <= 1 ? 'first last' : index === 0 ? 'first' : index === total - 1 ? 'last' : ''

export const loopMiddle: Position<boolean> = (_ctx, index, total) => index > 0 && index < total - 1

export const loopMiddleString: Position<string> = (ctx, index, total) => (loopMiddle(ctx, index, total) ? 'middle' : '')

export const loopOdd: Position<boolean> = (ctx, index, _total, params) =>
  (index + (params ? whole(ctx, 'Odd', params[0]) : 1)) % 2 !== 0

export const loopEven: Position<boolean> = (ctx, index, total, params) => !loopOdd(ctx, index, total, params)

export const loopEvenOdd: Position<string> = (ctx, index, total, params) =>
  loopOdd(ctx, index, total, params) ? 'odd' : 'even'

function remainder(ctx: Context, name: string, index: number, [divisor = 0, offset]: unknown[] = []): number {
  const by = whole(ctx, name, divisor) || fail(ctx, 'invalid-argument', 'takes a number other than 0', '$' + name)
  // Adding 0 turns -0 into 0.
  return ((index + whole(ctx, name, offset)) % by) + 0
}

export const loopModulus: Position<number> = (ctx, index, _total, params) => remainder(ctx, 'Modulus', index, params)

export const loopMultipleOf: Position<boolean> = (ctx, index, _total, params) =>
  remainder(ctx, 'MultipleOf', index, params) === 0
