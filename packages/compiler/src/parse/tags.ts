import type { Argument, Cached, CustomTag, Include, Lookup, NamedArgument, Require } from '../ast.ts'
import { finding } from '../diagnostics/reporter.ts'
import { type ArgumentStop, readArgument, readArguments, readCall, readLookup, readNamedArgument } from './arguments.ts'
import { expected, failTag } from './causes.ts'
import { readCondition } from './condition.ts'
import type { Scanner } from './scanner.ts'

// Each reader takes what follows the tag's name and stops before `%>`. The tree builder sets the node's end.

const INCLUDE_NAME = /[A-Za-z_/\\][\w/\\-]*(?![\w/\\.$-])/y
const CACHE_CONDITION = /if|unless/y
/** Where a key may stand, so may one such as `iframe`. */
const CACHE_CONDITION_FIRST = /(?:if|unless)[\s$"']/y
const BEFORE_CACHE_CONDITION: ArgumentStop = { afterWord: /\s+(?:if|unless)[\s$]/y }

function atTagEnd(scanner: Scanner): boolean {
  scanner.skipSpace()
  return scanner.at('%>')
}

/** The subject of `loop` or `with`, or `null` if it has none. */
export function readSubject(scanner: Scanner, start: number, name: string): Lookup | null {
  if (atTagEnd(scanner) && name !== 'with') return null
  const from = scanner.pos
  const subject = readArgument(scanner)
  if (subject?.type === 'Lookup' && !scanner.eatToken(',')) return subject
  return failTag(scanner, start, finding('error', 'invalid-subject', scanner.spanFrom(from), name))
}

export function readInclude(scanner: Scanner, start: number): Include {
  scanner.skipSpace()
  const name = scanner.match(INCLUDE_NAME)?.split(/[/\\]/).filter(Boolean).join('/')
  if (!name) failTag(scanner, start, finding('error', 'invalid-include-name', scanner.spanFrom(scanner.pos)))

  const args: NamedArgument[] = []
  if (!atTagEnd(scanner)) {
    do
      args.push(
        readNamedArgument(scanner) ??
          expected(scanner, start, 'Name=value', 'Arguments read like Title=$Title, Size="big".'),
      )
    while (scanner.eatToken(','))
    if (!atTagEnd(scanner))
      expected(scanner, start, 'a comma or %>', 'Put commas between the arguments, and text in quotes.')
  }
  return { type: 'Include', name, args, start, end: start }
}

export function readRequire(scanner: Scanner, start: number): Require {
  scanner.skipSpace()
  const method = scanner.word()
  scanner.skipSpace()
  const args = readCall(scanner)
  if (!method || !args) expected(scanner, start, 'a call', 'It reads like <% require themedCSS("screen") %>.')
  return { type: 'Require', method, args, start, end: start }
}

/** `uncached` takes the same keys and condition, and ignores them. */
export function readCached(scanner: Scanner, start: number): Cached {
  const keys: Argument[] = []
  if (!atTagEnd(scanner) && !scanner.sees(CACHE_CONDITION_FIRST)) {
    do keys.push(readCacheKey(scanner, start))
    while (scanner.eatToken(','))
  }
  const keyword = scanner.match(CACHE_CONDITION)
  const test = keyword ? readCondition(scanner, start) : null
  return { type: 'Cached', keys, test, unless: keyword === 'unless', body: [], start, end: start }
}

/** A word is always a lookup here, even `true`. */
function readCacheKey(scanner: Scanner, start: number): Argument {
  scanner.skipSpace()
  const key = scanner.atWord(0) ? readLookup(scanner, scanner.pos) : readArgument(scanner, BEFORE_CACHE_CONDITION)
  return key ?? expected(scanner, start, 'a cache key', 'A key is a lookup or a quoted string.')
}

export function readCustomTag(scanner: Scanner, start: number, name: string): CustomTag {
  let args: Argument[] = []
  if (!atTagEnd(scanner)) {
    args = readArguments(scanner, '%>') ?? expected(scanner, start, '%>', 'Put commas between the arguments.')
    scanner.pos -= '%>'.length
  }
  return { type: 'CustomTag', name, args, body: null, start, end: start }
}
