export type Scalar = string | number | boolean | null

const NUMERIC = /^[ \t\n\r\v\f]*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[ \t\n\r\v\f]*$/i
const WHOLE = /^-?\d+$/

export function isNumeric(value: Scalar): boolean {
  return typeof value === 'number' || (typeof value === 'string' && NUMERIC.test(value))
}

/** PHP 8's `<=>`: negative, zero or positive. */
export function compare(a: Scalar, b: Scalar): number {
  if (a === b) return 0
  if (a === null && typeof b === 'string') return order('', b)
  if (b === null && typeof a === 'string') return order(a, '')
  if (typeof a === 'boolean' || typeof b === 'boolean' || a === null || b === null) return toBit(a) - toBit(b)
  if (!isNumeric(a) || !isNumeric(b)) return compareText('' + a, '' + b)
  // Long whole numbers, such as ids, may differ in digits that a double drops.
  return order(+a, +b) || (WHOLE.test('' + a) && WHOLE.test('' + b) ? order(BigInt(a), BigInt(b)) : 0)
}

function toBit(value: Scalar): number {
  return value && value !== '0' ? 1 : 0
}

function order<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** By code point, as PHP's byte order has it. JavaScript's `<` puts emoji before U+E000 to U+FFFF. */
function compareText(a: string, b: string): number {
  let i = 0
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++
  return order(a.codePointAt(i) ?? -1, b.codePointAt(i) ?? -1)
}
