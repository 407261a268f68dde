import type { Context } from '../../core/context.ts'
import type { Builtin } from '../../core/lookup.ts'
import { type Moment, notADate } from './moment.ts'
import type { Kind } from './parse.ts'
import { readMoment } from './read.ts'

export const DATETIMES: readonly Kind[] = ['Datetime']
export const DATES: readonly Kind[] = ['Date', 'Datetime']
export const DATES_AND_TIMES: readonly Kind[] = ['Date', 'Datetime', 'Time']

const FIRST_NAME = /^(?:(?:Up|Top)\.)*[^.]*$/

/** A built-in method that values of these types have. */
export function method(
  kinds: readonly Kind[],
  run: (ctx: Context, moment: Moment, ...args: unknown[]) => unknown,
): Builtin {
  return (ctx, value, ...args) => {
    const moment = readMoment(ctx, value)
    if (moment) return kinds.includes(moment.kind) ? run(ctx, moment, ...args) : undefined
    // In a loop over words, a bare `$Year` is a global or a missing field, and not a question put to the word.
    if (typeof value !== 'string' || FIRST_NAME.test(ctx.field)) return moment
    return value ? notADate(ctx, value) : null
  }
}

/** An argument as PHP's `(bool)` reads it. */
export function isOn(flag: unknown): boolean {
  return !!flag && flag !== '0'
}
