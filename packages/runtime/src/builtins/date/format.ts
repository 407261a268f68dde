import { fail } from '../../core/errors.ts'
import { localeOf } from '../../core/locale.ts'
import type { Builtin } from '../../core/lookup.ts'
import { letters } from './letters.ts'
import { DATES_AND_TIMES, method } from './method.ts'
import { ordinal } from './names.ts'
import { styled } from './nice.ts'

/** `{o}`, a doubled or a single quote, or a run of one letter. */
const TOKEN = /\{o}|''?|([a-zA-Z])\1*/g

export const $Format: Builtin = /* @__PURE__ */ method(DATES_AND_TIMES, (ctx, moment, format, otherLocale) => {
  if (typeof format !== 'string' && typeof format !== 'number') {
    fail(ctx, 'invalid-argument', 'takes a pattern such as "d MMMM y"')
  }
  const locale = otherLocale && typeof otherLocale === 'string' ? otherLocale : localeOf(ctx)
  const pattern = `${format}`
  if (!pattern) return styled(ctx, moment, 'medium')

  let isQuoted = false
  return pattern.replace(TOKEN, (token) => {
    if (token === '{o}') return ordinal(ctx, locale, moment.wall.getUTCDate())
    if (token === "''") return "'"
    if (token === "'") {
      isQuoted = !isQuoted
      return ''
    }
    if (isQuoted) return token
    return (
      letters(ctx, locale, moment, token, pattern) ??
      fail(
        ctx,
        'invalid-argument',
        `has "${token[0]}" in "${pattern}", which is no CLDR pattern letter; put text in single quotes`,
      )
    )
  })
})
