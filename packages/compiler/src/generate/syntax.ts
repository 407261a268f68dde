import type { Literal } from '../ast.ts'

/** With the `u` flag, the surrogate category matches only one that stands alone. */
const NEEDS_ESCAPE = /['\\\p{Cc}\p{Cs}\u2028\u2029]|(?<=<)\/(?=script)|(?<=[#@] )s(?=ource\w*URL)/giu
const MAY_NEED_ESCAPE = /[^ -&(-.0-?A-[\]-~]|#|\/script/i
const SHORT_ESCAPES: Readonly<Record<string, string>> = {
  "'": "\\'",
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '/': '\\/',
}

/** A string literal. It is safe in an inline script, and no tool takes part of it for a source map comment. */
export function quote(text: string): string {
  return `'${MAY_NEED_ESCAPE.test(text) ? text.replace(NEEDS_ESCAPE, escapeCharacter) : text}'`
}

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

export function literal(value: Literal['value']): string {
  return typeof value === 'string' ? quote(value) : String(value)
}

/** A key of an object literal. Written plainly, `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  if (name === '__proto__') return `[${quote(name)}]`
  return /^[A-Za-z_]\w*$/.test(name) ? name : quote(name)
}

export interface Table {
  [key: string]: string | Table
}

export function table(value: string | Table): string {
  if (typeof value === 'string') return quote(value)
  const entries = Object.entries(value).map(([key, inner]) => `${propertyKey(key)}: ${table(inner)}`)
  return `{ ${entries.join(', ')} }`
}
