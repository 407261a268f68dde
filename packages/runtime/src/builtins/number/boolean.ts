import type { Context } from '../../core/context.ts'
import type { Builtin } from '../../core/lookup.ts'
import { unwrap } from '../../core/value.ts'
import { toBoolean } from '../../fields/number.ts'
import { findMessage, formatMessage } from '../../language/translate.ts'
import { typeName } from '../text/raw.ts'

function isBoolean(value: unknown): boolean {
  return typeof value === 'boolean' || typeName(value) === 'Boolean'
}

export function niceBoolean(ctx: Context, value: unknown): string | undefined {
  if (!isBoolean(value)) return undefined
  const answer = toBoolean(unwrap(value)) ? 'Yes' : 'No'
  const key = `SilverStripe\\ORM\\FieldType\\DBBoolean.${answer.toUpperCase()}ANSWER`
  return formatMessage(ctx, findMessage(ctx, key, ctx.messages) ?? answer)
}

export const $NiceAsBoolean: Builtin = (_, value) =>
  isBoolean(value) || typeof value === 'number' || typeof value === 'bigint' ? '' + toBoolean(unwrap(value)) : undefined
