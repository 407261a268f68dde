import type { Text } from '../ast.ts'
import type { Scanner } from './scanner.ts'

const TEXT_END = /\\[^]|<%|\{?\$[A-Za-z_]/g

export function readText(scanner: Scanner): Text {
  const { source, pos: start } = scanner
  TEXT_END.lastIndex = start
  let stop = TEXT_END.exec(source)
  while (stop?.[0][0] === '\\') stop = TEXT_END.exec(source)
  scanner.pos = stop?.index ?? source.length
  return textNode(source, start, scanner.pos)
}

/** A backslash is dropped and makes the next character plain, except that PHP reads `\0` as NUL. */
export function textNode(source: string, start: number, end: number): Text {
  const raw = source.slice(start, end)
  const value = raw.includes('\\') ? raw.replace(/\\([^]?)/g, (_, next: string) => (next === '0' ? '\0' : next)) : raw
  return { type: 'Text', value, start, end }
}
