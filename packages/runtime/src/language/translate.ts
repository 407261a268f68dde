import { type BundledMessages, type Context } from '../core/context.ts'
import { formatter, localeOf } from '../core/locale.ts'
import type { Builtin } from '../core/lookup.ts'
import type { Message } from '../core/options.ts'
import { isObject } from '../core/value.ts'

type Values = Readonly<Record<string, string>>

const PLURAL_CATEGORIES: readonly Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other']

/** `<%t %>`. The values are printed already, and the message is the program's own markup. */
export function translate(
  ctx: Context,
  key: string,
  fallback: string,
  values?: Values,
  bundled?: BundledMessages,
): string {
  const found = findMessage(ctx, key, bundled) ?? (fallback ? undefined : findMessage(ctx, key, bundled, 'en'))
  return formatMessage(ctx, found ?? fallback, values)
}

/** The translation of a key, from the most specific locale that has one: `de_AT`, then `de`. */
export function findMessage(
  ctx: Context,
  key: string,
  bundled: BundledMessages | undefined,
  locale: string = localeOf(ctx),
): Message | undefined {
  const own = ctx.options.messages
  const shared = ctx.defaults.messages
  if (!own && !shared && !bundled) return undefined

  // Messages that name no locale are for this render's.
  let found = pick(own, key) ?? pick(shared, key)
  for (let name = locale; name && found === undefined; name = name.replace(/_?[^_]*$/, '')) {
    const tag = name.replaceAll('_', '-')
    found =
      pick(entry(own, name) ?? entry(own, tag), key) ??
      pick(entry(shared, name) ?? entry(shared, tag), key) ??
      pick(entry(bundled, name), key)
  }
  return found
}

function entry(table: unknown, key: string): unknown {
  return isObject(table) && Object.hasOwn(table, key) ? table[key] : undefined
}

function pick(table: unknown, key: string): Message | undefined {
  if (!table) return undefined
  const dot = key.lastIndexOf('.')
  return (entry(table, key) ?? entry(entry(table, key.slice(0, dot)), key.slice(dot + 1))) as Message | undefined
}

export function formatMessage(ctx: Context, message: Message, values?: Values): string {
  const count = values?.count
  const text = count === undefined && typeof message === 'string' ? message : pluralForm(ctx, message, Number(count))
  return values ? text.replace(/\{(\w+)}/g, (whole, name: string) => (entry(values, name) as string) ?? whole) : text
}

function pluralForm(ctx: Context, message: Message, count: number): string {
  if (typeof message === 'string' && !(message.includes('|') && message.includes('{count}'))) return message
  const rules = formatter(ctx, localeOf(ctx), 'plural', (tag) => new Intl.PluralRules(tag))
  const category = rules.select(count)
  if (typeof message !== 'string') return message[category] ?? message.other ?? Object.values(message).at(-1) ?? ''

  const forms = message.split('|')
  if (forms.length === 2) return forms[category === 'one' ? 0 : 1]!.trim()
  const { pluralCategories } = rules.resolvedOptions()
  const position = PLURAL_CATEGORIES.filter((name) => pluralCategories.includes(name)).indexOf(category)
  return (forms[position] ?? forms.at(-1)!).trim()
}

/** Gives a built-in method the bundled translations of its own words, such as "Yes" and "ago". */
export function localised(builtin: Builtin, messages: BundledMessages): Builtin {
  return (ctx, value, ...args) => {
    ctx.messages = messages
    return builtin(ctx, value, ...args)
  }
}
