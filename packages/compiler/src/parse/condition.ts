import type { Argument, Comparison, Condition, Logical } from '../ast.ts'
import { type ArgumentStop, isBareWord, readArgument, readValue } from './arguments.ts'
import { expected } from './causes.ts'
import type { Scanner } from './scanner.ts'

const OR = /\|\||or(?=[\s$"'])/y
const AND = /&&|and(?=[\s$"'])/y
const NOT = /not(?=[ \t\r\n$"'])/y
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
  const readSubject = (): Argument =>
    readArgument(scanner, SUBJECT) ?? expected(scanner, tagStart, 'a condition', EXAMPLE)

  // PHP tries a comparison first, so in `not $A == 1` the left side is the text `not $A`.
  const left = readSubject()
  scanner.skipSpace()
  const operator = scanner.match(COMPARISON)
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

  const end = scanner.pos
  scanner.pos = start
  if (!scanner.match(NOT)) {
    scanner.pos = end
    return { type: 'Presence', negated: false, subject: left, start, end: left.end }
  }
  scanner.skipSpace()
  const subject = readSubject()
  return { type: 'Presence', negated: true, subject, start, end: subject.end }
}

/** `or` and `and` end a number or a lookup, but are part of bare text such as `Terms and Conditions`. */
function readRightSide(scanner: Scanner): Argument | undefined {
  const start = scanner.pos
  const right = readArgument(scanner, { afterWord: BEFORE_WORD_OPERATOR })
  if (!right || !isBareWord(scanner, right)) return right
  scanner.pos = start
  return readValue(scanner)
}
