import { stronglyConnected } from '../check/components.ts'
import { propertyKey } from '../generate/syntax.ts'
import type { Shape } from './shape.ts'

/** A lookup may be any length, but TypeScript and this printer recurse. */
const MAX_DEPTH = 24

/** Writes shapes as TypeScript types, in the notation that the runtime's data-types.ts reads. */
export class ShapePrinter {
  readonly #names = new Map<Shape, string>()
  readonly #timesUsed = new Map<string, number>([['Printed', 1]])
  /** The shapes that others refer to, and so are not written in place. */
  readonly #shared: ReadonlySet<Shape>

  constructor(roots: readonly Shape[]) {
    const shared = new Set(roots)
    const reached = new Set(roots)
    for (const { fields, items, also } of reached) {
      for (const other of also) shared.add(other)
      for (const other of [...fields.values(), ...(items ? [items] : []), ...also]) reached.add(other)
    }
    this.#shared = shared
    for (const shape of shared) this.#names.set(shape, this.#freshName(shape.label))
  }

  nameOf(shape: Shape): string {
    return this.#names.get(shape)!
  }

  /** The lines of a type alias for each shape that has a name. */
  aliases(): string[] {
    // TypeScript rejects `A = B & …` with `B = A & …`. Shapes on such a cycle are equal, so one stands for them all.
    const aliases = stronglyConnected(this.#shared, (shape) => shape.also).flatMap((equals) => {
      const [name, ...others] = equals.map((shape) => this.nameOf(shape))
      return [`type ${name} = ${this.#merged(equals, 0)}`, ...others.map((other) => `type ${other} = ${name}`)]
    })
    return ['type Printed = { $printed: true }', ...aliases.sort()].join('\n').split('\n')
  }

  #type(shape: Shape, depth: number): string {
    if (depth > MAX_DEPTH) return '{ $open: true }'
    return this.#names.get(shape) ?? this.#merged([shape], depth)
  }

  #merged(shapes: readonly Shape[], depth: number): string {
    const others = new Set(shapes.flatMap(({ also }) => [...also]))
    for (const shape of shapes) others.delete(shape)
    const parts = [
      ...shapes.flatMap((shape) => this.#ownParts(shape, depth)),
      ...Array.from(others, (other) => this.nameOf(other)),
    ]
    return parts.join(' & ') || '{}'
  }

  #ownParts({ fields, dataOnly, items, isLooped, isPrinted, isOpen }: Shape, depth: number): string[] {
    const members = [...fields.keys()]
      .sort()
      .map(
        (name) => `${propertyKey(name)}${dataOnly.has(name) ? '' : '?'}: ${this.#type(fields.get(name)!, depth + 1)}`,
      )
    if (items) members.push(`${isLooped ? '$loop' : '$items'}: ${this.#type(items, depth + 1)}`)
    if (isOpen) members.push('$open: true')
    return [...(isPrinted ? ['Printed'] : []), ...(members.length > 0 ? [objectType(members)] : [])]
  }

  /** The capital keeps it clear of keywords, and no label has a `$`. */
  #freshName(label: string): string {
    const name = label
      .replace(/\W/g, '_')
      .replace(/^(?=\d)|^$/, '_')
      .replace(/^./, (first) => first.toUpperCase())
    const count = (this.#timesUsed.get(name) ?? 0) + 1
    this.#timesUsed.set(name, count)
    return count > 1 ? `${name}$${count}` : name
  }
}

function objectType(members: readonly string[]): string {
  const text = members.join('\n')
  return text.includes('\n') ? `{\n${text.replace(/^/gm, '  ')}\n}` : `{ ${text} }`
}
