import type { Context } from '../../core/context.ts'
import type { Builtin } from '../../core/lookup.ts'
import { DATES, method } from './method.ts'
import { type Moment, now, startOfDay, today, toSeconds } from './moment.ts'

/** Negative for the past. */
export function secondsFromNow(ctx: Context, moment: Moment): number {
  return toSeconds(moment.instant) - toSeconds(+now(ctx))
}

export const $InPast: Builtin = /* @__PURE__ */ method(DATES, (ctx, moment) => secondsFromNow(ctx, moment) < 0)

export const $InFuture: Builtin = /* @__PURE__ */ method(DATES, (ctx, moment) => secondsFromNow(ctx, moment) > 0)

export const $IsToday: Builtin = /* @__PURE__ */ method(DATES, (ctx, { wall }) => startOfDay(+wall) === today(ctx))
