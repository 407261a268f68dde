import { type FieldType, typed, type TypedValue } from '../core/value.ts'

export const HTMLTextType: FieldType = { name: 'HTMLText', print: (_, value) => `${(value as string | null) ?? ''}` }

/** Marks a string as trusted markup, which prints as it is. */
export function html(markup: string | null | undefined): TypedValue {
  return typed(HTMLTextType, markup)
}
