const DIRECTIVE = /%(?:(\d+)\$)?((?:[-+ 0]|'.)*)(\d{0,4})(?:\.(\d{1,2}))?([%sdufF])/g

/** PHP's `sprintf`, for strings and decimal numbers. The values are printed already. */
export function sprintf(format: string, values: readonly string[]): string {
  let next = 0
  return format.replace(
    DIRECTIVE,
    (
      whole,
      position: string | undefined,
      flags: string,
      width: string,
      precision: string | undefined,
      kind: string,
    ) => {
      if (kind === '%') return '%'
      const value = values[position ? +position - 1 : next++]
      if (value === undefined) return whole

      const filler =
        flags
          .match(/'.|[0 ]/g)
          ?.at(-1)!
          .at(-1) ?? ' '
      const signs = flags.replace(/'./g, '')
      const text = kind === 's' ? cut(value, precision) : formatNumber(value, kind, precision, signs.includes('+'))
      if (signs.includes('-')) return text.padEnd(+width, filler === '0' && kind !== 's' ? ' ' : filler)
      const sign = filler === '0' && kind !== 's' ? /^[+-]?/.exec(text)![0] : ''
      return sign + text.slice(sign.length).padStart(+width - sign.length, filler)
    },
  )
}

function cut(text: string, length: string | undefined): string {
  return length === undefined ? text : Array.from(text).slice(0, +length).join('')
}

function formatNumber(text: string, kind: string, precision: string | undefined, signed: boolean): string {
  const number = parseFloat(text) || 0
  const digits = kind === 'f' || kind === 'F' ? number.toFixed(+(precision ?? 6)) : '' + Math.trunc(number)
  return signed && number >= 0 ? '+' + digits : digits
}
