import type { Argument, Comparison, Condition, Logical } from '../ast.ts'
import { type ArgumentStop, isBareWord, readArgument, readValue } from './arguments.ts'
import { expected } from './causes.ts'
import type { Scanner } from './scanner.ts'

const OR = /\|\||or(?=[\s$"'])/y
const AND = /&&|and(?=[\s$"'])/y
const NOT = /not(?=[ \t\r\n$"'(])/y
const COMPARISON = /[!=<>]=|<(?!%)|[>=]/y

const BEFORE_WORD_OPERATOR = /[ \t\r\n]+(?:or|and)[\s$"']/y
const SUBJECT: ArgumentStop = { afterWord: BEFORE_WORD_OPERATOR, inText: /(?<![ \t\r\n])[ \t\r\n]+(?:or|and)[\s$"']/ }

const EXAMPLE = 'A condition reads like $Field, not $Field or $Field == "text". Quote text that holds an operator.'

export function readCondition(scanner: Scanner, tagStart: number): Condition {
  return readJoined(scanner, '||', OR, () => readJoined(scanner, '&&', AND, () => readTest(scanner, tagStart)))
}

function readJoined(scanner: Scanner, operator: Logical['operator'], token: RegExp, read: () => Condition): Condition {
  const operands: Condition[] = []
  do {
    operands.push(read())
    scanner.skipSpace()
  } while (scanner.match(token))
  const first = operands[0]!
  return operands.length === 1
    ? first
    : { type: 'Logical', operator, operands, start: first.start, end: operands.at(-1)!.end }
}

function readTest(scanner: Scanner, tagStart: number): Condition {
  scanner.skipSpace()
  const start = scanner.pos
  const negated = scanner.match(NOT) ? readNegated(scanner) : undefined
  const afterNegated = scanner.pos
  scanner.pos = start

  // PHP tries a comparison first, so in `not $A == 1` the left side is the text `not $A`.
  const left = readArgument(scanner, SUBJECT) ?? expected(scanner, tagStart, 'a condition', EXAMPLE)
  scanner.skipSpace()
  // The `=` of `not $Link("a=b")` belongs to the call.
  const isInCall = negated?.type === 'Lookup' && scanner.pos < negated.end
  const operator = isInCall ? undefined : scanner.match(COMPARISON)
  if (operator) {
    scanner.skipSpace()
    const right = readRightSide(scanner) ?? expected(scanner, tagStart, `a value after ${operator}`, EXAMPLE)
    return {
      type: 'Comparison',
      operator: operator === '=' ? '==' : (operator as Comparison['operator']),
      left,
      right,
      start,
      end: right.end,
    }
  }

  if (negated) scanner.pos = afterNegated
  const subject = negated ?? left
  return { type: 'Presence', negated: !!negated, subject, start, end: subject.end }
}

function readNegated(scanner: Scanner): Argument | undefined {
  scanner.skipSpace()
  return readArgument(scanner, SUBJECT)
}

/** `or` and `and` end a number or a lookup, but are part of bare text such as `Terms and Conditions`. */
function readRightSide(scanner: Scanner): Argument | undefined {
  const start = scanner.pos
  const right = readArgument(scanner, { afterWord: BEFORE_WORD_OPERATOR })
  if (!right || !isBareWord(scanner, right)) return right
  scanner.pos = start
  return readValue(scanner)
}
