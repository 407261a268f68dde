import { fail } from '../../core/errors.ts'
import type { Builtin } from '../../core/lookup.ts'
import { typed } from '../../core/value.ts'
import { DatetimeType, DateType } from '../../fields/date.ts'
import { type Adjustment, parseAdjustment } from './adjustment.ts'
import { DATES, method } from './method.ts'
import { checkRange, isoText, offsetOf, startOfDay, toMoment } from './moment.ts'
import { instantAt, offsetAt } from './zone.ts'

/** A day that the month lacks runs over, as in PHP: a month after 31 January is in March. */
function adjustWall(from: Date, { months, days, time, dayOfMonth, weekday }: Adjustment): number {
  const wall = new Date(time === undefined ? from : startOfDay(+from) + time)
  if (weekday) {
    const ahead = (weekday.day - wall.getUTCDay() + 7) % 7
    wall.setUTCDate(wall.getUTCDate() + (weekday.direction < 0 ? ahead - 7 : ahead || weekday.direction * 7))
  }
  const month = wall.getUTCMonth() + months
  if (dayOfMonth === 'last') return wall.setUTCMonth(month + 1, 0)
  return wall.setUTCMonth(month, dayOfMonth ? 1 : wall.getUTCDate() + days)
}

export const $Modify: Builtin = /* @__PURE__ */ method(DATES, (ctx, moment, text) => {
  if (typeof text !== 'string') fail(ctx, 'invalid-argument', 'takes an adjustment such as "+1 day"')
  const adjustment = parseAdjustment(ctx, text)
  const wall = checkRange(ctx, adjustWall(moment.wall, adjustment))
  // In an hour that the clocks repeat, stay on the same side of the change.
  const offset = offsetOf(moment)
  const instant = offsetAt(ctx, wall - offset) === offset ? wall - offset : instantAt(ctx, wall)
  const result = new Date(instant + adjustment.seconds * 1000)

  const adjusted = toMoment(ctx, moment.kind, result)
  return moment.kind === 'Date' ? typed(DateType, isoText(adjusted, 'Date')) : typed(DatetimeType, result)
})
