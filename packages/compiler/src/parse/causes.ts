import { type Finding, finding } from '../diagnostics/reporter.ts'
import type { Scanner } from './scanner.ts'

const CURLY_QUOTE = /[“”„‘’‚]/
const ODD_SPACE = /[\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]/
const NEXT_ODD_SPACE = new RegExp(ODD_SPACE, 'y')
const TAG_BOUNDARY = /%>|<%|$/g
const WORD_OPERATOR = /(?:or|and|not)\b/iy

const NO_ARITHMETIC = 'Work the value out in the data.'
const OPERATOR_HINTS: readonly (readonly [pattern: RegExp, hint: string])[] = [
  [/!(?!=)/y, 'Write not, as in <% if not $Field %>.'],
  [/(?<=[=!]=)=/y, 'Write == or !=.'],
  [/[+*/-]|%(?!>)/y, NO_ARITHMETIC],
  [/[|&?]/y, 'Join conditions with && or ||.'],
]

const BRACKET_FAULTS: ReadonlyMap<string, readonly [expected: string, hint: string]> = new Map([
  ['(', ['this bracket to close after its arguments', 'Quote an argument that holds any of , ) % ! = < > | &.']],
  [')', ['no bracket here', 'Brackets cannot group conditions: nest two <% if %> blocks.']],
])

/** Unwinds from the middle of a tag. */
export class TagError extends Error {
  readonly finding: Finding

  constructor(found: Finding) {
    super(found.code)
    this.finding = found
  }
}

/** A character in `text`, which starts at `offset`, that a word processor has put in place of a plain one. */
export function typographicCause(severity: Finding['severity'], text: string, offset: number): Finding | undefined {
  const match = ODD_SPACE.exec(text) ?? CURLY_QUOTE.exec(text)
  if (!match) return undefined
  const span = { start: offset + match.index, end: offset + match.index + 1 }
  if (CURLY_QUOTE.test(match[0])) return finding(severity, 'curly-quote', span, match[0])
  const codePoint = match[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')
  return finding(severity, 'non-breaking-space', span, `U+${codePoint}`)
}

/** Where a tag that went wrong here ends, and whether that is with its own `%>`. */
export function tagBoundary(scanner: Scanner): { end: number; closed: boolean } {
  // Bare text stops between the two characters of the next `<%`.
  TAG_BOUNDARY.lastIndex = scanner.source.startsWith('<%', scanner.pos - 1) ? scanner.pos - 1 : scanner.pos
  const match = TAG_BOUNDARY.exec(scanner.source)!
  return match[0] === '%>' ? { end: match.index + 2, closed: true } : { end: match.index, closed: false }
}

/** Fails with `found`, unless the tag shows a likelier cause. */
export function failTag(scanner: Scanner, tagStart: number, found: Finding): never {
  const { end, closed } = tagBoundary(scanner)
  if (!closed) throw new TagError(finding('error', 'unclosed-tag', { start: tagStart, end: tagStart + 2 }))
  const unquoted = scanner.source.slice(tagStart, end).replace(/"[^"]*"|'[^']*'/g, (text) => ' '.repeat(text.length))
  throw new TagError(typographicCause('error', unquoted, tagStart) ?? found)
}

/** Fails because what stands here is not `what`. */
export function expected(scanner: Scanner, tagStart: number, what: string, hint: string): never {
  scanner.skipSpace()
  return failTag(scanner, tagStart, explain(scanner) ?? finding('error', 'malformed-tag', here(scanner, 1), what, hint))
}

/** Bare text would take such a space for a string, which is always true. */
export function rejectOddSpace(scanner: Scanner, tagStart: number): void {
  if (scanner.sees(NEXT_ODD_SPACE)) expected(scanner, tagStart, 'a space', '')
}

function explain(scanner: Scanner): Finding | undefined {
  const peek = (pattern: RegExp): string =>
    scanner.sees(pattern) ? scanner.source.slice(scanner.pos, pattern.lastIndex) : ''

  const word = peek(WORD_OPERATOR)
  if (word !== word.toLowerCase()) return finding('error', 'keyword-case', here(scanner, word.length), word)
  const bracket = BRACKET_FAULTS.get(scanner.source.charAt(scanner.pos))
  if (bracket) return finding('error', 'malformed-tag', here(scanner, 1), ...bracket)
  for (const [pattern, hint] of OPERATOR_HINTS) {
    const operator = peek(pattern)
    if (operator)
      return finding(
        'error',
        'unsupported-operator',
        here(scanner, 1),
        operator === '=' ? '=== or !==' : operator,
        hint,
      )
  }
  return undefined
}

function here({ pos }: Scanner, length: number): Finding['span'] {
  return { start: pos, end: pos + length }
}
