import type { Context } from '../../core/context.ts'
import { findMessage, formatMessage } from '../../language/translate.ts'
import { textArgument } from './arguments.ts'

/** What marks a cut: the template's own text, unless it passed none or `false`. `gap` follows only the default. */
export function ellipsis(ctx: Context, own: unknown, gap: string = ''): string {
  if (own !== undefined && own !== false) return textArgument(ctx, own)
  const message = findMessage(ctx, 'SilverStripe\\ORM\\FieldType\\DBString.ELLIPSIS', ctx.messages)
  return formatMessage(ctx, message ?? '…') + gap
}
