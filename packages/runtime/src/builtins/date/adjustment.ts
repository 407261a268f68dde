import type { Context } from '../../core/context.ts'
import { fail } from '../../core/errors.ts'
import { parse } from './parse.ts'

/** What a relative `strtotime` text asks for. */
export interface Adjustment {
  months: number
  days: number
  /** Time that really passes, whatever the clocks do meanwhile. */
  seconds: number
  /** A time of day to set, in milliseconds. */
  time?: number
  dayOfMonth?: 'first' | 'last'
  /** A weekday to go to, Sunday being 0. A `direction` of 0 lets the day itself count. */
  weekday?: { day: number; direction: number }
}

const UNITS: Readonly<Record<string, readonly ['months' | 'days' | 'seconds', number]>> = {
  sec: ['seconds', 1],
  second: ['seconds', 1],
  min: ['seconds', 60],
  minute: ['seconds', 60],
  hour: ['seconds', 3600],
  day: ['days', 1],
  week: ['days', 7],
  fortnight: ['days', 14],
  month: ['months', 1],
  year: ['months', 12],
}

const WEEKDAYS = ['sunday', 'monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday']

/** "first day of", a time, or a word with an optional amount before it. */
const TERM =
  /(?:(first|last) day of|(\d\d?(?::\d\d){0,2} ?[ap]m\b|\d\d?(?::\d\d){1,2})|(?:([+-]? ?\d+) ?|(next|last|previous|this) )?([a-z]+))[ ,]*/y

export function parseAdjustment(ctx: Context, written: string): Adjustment {
  const text = written.toLowerCase().replace(/\s+/g, ' ').trim()
  const adjustment: Adjustment = { months: 0, days: 0, seconds: 0 }
  const terms = new RegExp(TERM)
  do {
    const start = terms.lastIndex
    const term = terms.exec(text)
    if (!term || !addTerm(adjustment, term)) {
      fail(ctx, 'invalid-argument', `takes an adjustment such as "+1 day", and does not know "${text.slice(start)}"`)
    }
  } while (terms.lastIndex < text.length)

  // PHP has rules of its own for these, which the sum of the two terms would quietly miss.
  if (adjustment.weekday && /(?:next|last|previous|this) week|day of|ago/.test(text)) {
    fail(ctx, 'invalid-argument', 'cannot combine a weekday with "ago", "day of", or "this", "next" or "last week"')
  }
  return adjustment
}

function addTerm(adjustment: Adjustment, [, dayOfMonth, time, number, relative, word = '']: RegExpExecArray): boolean {
  if (dayOfMonth) {
    adjustment.dayOfMonth = dayOfMonth as 'first' | 'last'
    return true
  }
  if (time) return (adjustment.time = parse(time)?.time) !== undefined

  const direction = relative === 'next' ? 1 : relative && relative !== 'this' ? -1 : 0
  const day = WEEKDAYS.findIndex((name) => word === name || word === name.slice(0, 3))
  if (day >= 0) {
    adjustment.weekday = { day, direction }
    if (relative) adjustment.time = 0
    else adjustment.time ??= 0
    return !number
  }
  if (!number && !relative) return addWord(adjustment, word)

  const name = word.replace(/s$/, '')
  if (!Object.hasOwn(UNITS, name)) return false
  const [field, size] = UNITS[name]!
  adjustment[field] += size * (number ? +number.replace(' ', '') : direction)
  return true
}

function addWord(adjustment: Adjustment, word: string): boolean {
  switch (word) {
    case 'ago':
      for (const field of ['months', 'days', 'seconds'] as const) adjustment[field] *= -1
      return true
    case 'yesterday':
    case 'tomorrow':
      adjustment.days += word === 'tomorrow' ? 1 : -1
      adjustment.time ??= 0
      return true
    case 'today':
      adjustment.time ??= 0
      return true
    case 'midnight':
    case 'noon':
      adjustment.time = word === 'noon' ? 43_200_000 : 0
      return true
    default:
      return word === 'now'
  }
}
