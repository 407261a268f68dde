import { isThemeDir } from '../analyse/resources.ts'
import type { Scopes } from '../analyse/scopes.ts'
import type { Condition, Literal, Lookup, Node, Output, Translate } from '../ast.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { argumentsOf, walk, walkArguments } from '../walk.ts'
import type { PhpVersion } from './php-tags.ts'

/** Version 3's methods, and what took their place. `Day`, `Lower` and `Upper` are as likely to be fields. */
const REMOVED_METHODS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    NoHTML: 'Plain',
    BigSummary: 'Summary',
    LimitWordCountXML: 'LimitWordCount',
    SetWidth: 'ScaleWidth',
    SetHeight: 'ScaleHeight',
    SetRatioSize: 'Fit',
    SetSize: 'Pad',
    PaddedImage: 'Pad',
    CroppedImage: 'Fill',
  }),
)
/** PHP takes these for a number or a keyword, and then trips on the rest. */
const STARTS_AS_CONSTANT = /^(?:[+-]?\.?\d|(?:true|false|null)\b)/i

/** Checks the conditions, lookups and arguments that PHP reads otherwise. */
export function checkPhpValues(body: readonly Node[], scopes: Scopes, version: PhpVersion, report: Reporter): void {
  function checkNames(lookup: Lookup, node: Node): void {
    const { scope, steps } = scopes.references.get(lookup)!
    const [first, ...later] = steps
    if (first && isThemeDir(first))
      report.warn('php-removed-name', first, '$ThemeDir', version, '$themedResourceURL("path")')
    // An item may be a list, and `$First.Title` is then its first item.
    const isPosition = scope?.kind === 'loop' && later.length === 0 && node.type !== 'Loop' && node.type !== 'With'
    if (first && isPosition && /^(?:[Ff]irst|[Ll]ast)$/.test(first.name)) {
      report.warn(
        'php-removed-name',
        first,
        `$${first.name} in a loop`,
        version,
        /^f/i.test(first.name) ? '$IsFirst' : '$IsLast',
      )
    }
    for (const step of later) {
      const instead = REMOVED_METHODS.get(step.name)
      if (instead) report.warn('php-removed-name', step, `.${step.name}`, version, `.${instead}`)
    }
  }

  walk(body, (node) => {
    if (node.type === 'Output') checkFullStop(node, report)
    else if (node.type === 'If') for (const { test } of node.branches) checkCondition(test, report)
    else if (node.type === 'Cached') checkCondition(node.test, report)
    else if (node.type === 'Translate') checkTranslation(node, report)
    else if (node.type === 'Include')
      for (const argument of node.args) if (argument.name === 'Top') report.warn('php-top-argument', argument)

    walkArguments(argumentsOf(node), (argument) => {
      if (argument.type === 'Lookup') checkNames(argument, node)
      else if (node.type !== 'Translate' || node.syntax === '_t' || argument !== node.fallback)
        checkText(argument, report)
    })
  })
}

function checkFullStop({ lookup, start, end }: Output, report: Reporter): void {
  const { source } = report
  if (lookup.steps.length === 1 || start < lookup.start || source[end] !== '.') return
  report.warn(
    'php-full-stop',
    { start, end: end + 1 },
    source.slice(start, lookup.steps[0].end),
    source.slice(start, end),
  )
}

function checkCondition(condition: Condition | null, report: Reporter): void {
  if (condition?.type === 'Presence' && /^not\w/.test(report.source.slice(condition.start, condition.end))) {
    report.warn('php-syntax', condition, 'a bare name that starts with "not"', 'Put $ before the name.')
  }
  if (condition?.type !== 'Logical') return
  condition.operands.forEach((operand, index) => {
    checkCondition(operand, report)
    const from = condition.operands[index - 1]?.end ?? operand.start
    const word = /or|and/.exec(report.source.slice(from, operand.start))
    if (!word) return
    const start = from + word.index
    report.warn('php-word-operator', { start, end: start + word[0].length }, word[0], condition.operator)
  })
}

function checkTranslation({ syntax, fallback, values }: Translate, report: Reporter): void {
  const text = syntax === '<%t' && fallback ? report.source.slice(fallback.start, fallback.end) : ''
  if (text.startsWith('"') && /(?<!\\)\$[A-Za-z_]/.test(text)) {
    report.warn(
      'php-syntax',
      fallback!,
      'a $name in double quotes, which is a PHP variable',
      'Write {name} in the text, and name=$Name after it.',
    )
  }
  for (const { value } of values.slice(0, -1)) {
    if (value.type === 'Literal' && !value.quoted && typeof value.value === 'string') {
      report.warn('php-syntax', value, 'bare text before another value', 'Put it in quotes.')
    }
  }
}

function checkText(literal: Literal, report: Reporter): void {
  if (typeof literal.value !== 'string') return
  const text = report.source.slice(literal.start, literal.end)
  if (!literal.quoted && STARTS_AS_CONSTANT.test(text)) {
    report.warn('php-syntax', literal, 'bare text that starts with a number, true, false or null', 'Put it in quotes.')
  } else if (literal.quoted && /(?<!\\)\\'/.test(text.slice(0, -1))) {
    report.warn('php-syntax', literal, "\\' in a string", 'Use double quotes, and no backslash.')
  }
}
