import type { NamedArgument, Translate } from '../ast.ts'
import { type ArgumentStop, readArguments, readCall, readNamedArgument } from './arguments.ts'
import { expected } from './causes.ts'
import { readQuoted } from './literals.ts'
import type { Scanner } from './scanner.ts'

const KEY = /[A-Za-z_\\][\w.\\]*/y
const CONTEXT = /is(?=\s*["'])/y
const BEFORE_NEXT_VALUE: ArgumentStop = { afterWord: /\s*\w+=/y, inText: /(?<!\s)\s+\w+$/ }

const EXAMPLE = 'It reads like <%t Shop.HELLO "Hello {name}" is "a greeting" name=$Name %>.'
const OLD_EXAMPLE = 'It reads like <% _t("Shop.HELLO", "Hello") %> or <% sprintf(_t("Shop.HI", "Hi %s"), $Name) %>.'

/** The rest of `<%t Key "Default" is "context" name=$Value %>`. */
export function readTranslate(scanner: Scanner, start: number): Translate {
  scanner.skipSpace()
  const key = scanner.match(KEY) ?? expected(scanner, start, 'a translation key', EXAMPLE)
  scanner.skipSpace()
  const fallback = readQuoted(scanner, true) ?? null
  scanner.skipSpace()
  // The context is for translators alone.
  if (scanner.match(CONTEXT)) {
    scanner.skipSpace()
    readQuoted(scanner)
  }

  const values: NamedArgument[] = []
  for (;;) {
    const value = readNamedArgument(scanner, stopBeforeNextValue(scanner))
    if (value === undefined) break
    values.push(value ?? expected(scanner, start, 'a value', EXAMPLE))
  }
  return {
    type: 'Translate',
    syntax: '<%t',
    key: key.replaceAll('\\\\', '\\'),
    fallback,
    values,
    sprintf: null,
    start,
    end: start,
  }
}

/** Bare text runs up to the next `=`, so its last word is the next name only if there is one. */
function stopBeforeNextValue(scanner: Scanner): ArgumentStop | undefined {
  return scanner.sees(/[^=%]*=[^=%]*=/y) ? BEFORE_NEXT_VALUE : undefined
}

/** The rest of `<% _t("Key", "Default") %>`. */
export function readOldTranslate(scanner: Scanner, start: number): Translate {
  scanner.skipSpace()
  const [key, fallback = null] = readCall(scanner) ?? []
  if (key?.type !== 'Literal' || !key.quoted) return expected(scanner, start, 'a quoted key in brackets', OLD_EXAMPLE)
  scanner.eatToken(';')
  return {
    type: 'Translate',
    syntax: '_t',
    key: String(key.value),
    fallback,
    values: [],
    sprintf: null,
    start,
    end: start,
  }
}

/** The rest of `<% sprintf(_t("Key", "Hi %s"), $Name) %>`. */
export function readSprintf(scanner: Scanner, start: number): Translate {
  if (!scanner.eatToken('(') || !scanner.eatToken('_t')) expected(scanner, start, '_t()', OLD_EXAMPLE)
  const node = readOldTranslate(scanner, start)
  const args = scanner.eatToken(',') ? readArguments(scanner, ')') : undefined
  node.sprintf = args ?? expected(scanner, start, 'the values to put in', OLD_EXAMPLE)
  return node
}
