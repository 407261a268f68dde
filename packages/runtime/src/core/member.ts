import { isObject, NOTHING } from './value.ts'

type Spellings = readonly [name: string, getter: string, camelCase: string]

const spellingsByPath = /* @__PURE__ */ new Map<string, Spellings>()

/** The properties that may answer the last name of a path: for `Page.URLSegment`, `getURLSegment` and `urlSegment` too. */
export function spellings(path: string): Spellings {
  let known = spellingsByPath.get(path)
  if (!known) spellingsByPath.set(path, (known = spell(path.split('.').pop()!)))
  return known
}

function spell(name: string): Spellings {
  return [
    name,
    'get' + name.replace(/./, (first) => first.toUpperCase()),
    name.replace(/^.([A-Z](?![a-z]))*/, (head) => head.toLowerCase()),
  ]
}

function isNative(value: unknown): boolean {
  return typeof value === 'function' && /\[native code]\s*}$/.test(Function.prototype.toString.call(value).slice(-24))
}

/** A bound function looks native too, but it is the item's own. */
function isMethod(item: object, name: string, value: unknown): value is (...args: unknown[]) => unknown {
  return typeof value === 'function' && (Object.hasOwn(item, name) || (name !== 'constructor' && !isNative(value)))
}

/**
 * The item's member, or `undefined` if it has none. `value` is the property of that name, which the caller has read:
 * a read at each site in the generated code is much faster than one shared `item[name]` here.
 */
export function member(item: unknown, value: unknown, path: string, args?: unknown[]): unknown {
  if (value != null && typeof value !== 'function') return value
  return isObject(item) ? callMethod(item, value, spellings(path), args) : undefined
}

function callMethod(item: Record<string, unknown>, value: unknown, names: Spellings, args: unknown[] = []): unknown {
  for (let i = 0; i < 3; i++) {
    const method = i ? item[names[i]!] : value
    if (isMethod(item, names[i]!, method)) return method.apply(item, args) ?? NOTHING
  }
  return undefined
}

/** Reads a property unless JavaScript supplies it, as it does `length` and `__proto__`. */
export function property(item: unknown, name: string): unknown {
  if (!isObject(item) || (name === 'length' && Array.isArray(item))) return undefined
  for (let holder: object | null = item; holder; holder = Object.getPrototypeOf(holder)) {
    const found: { get?: unknown; value?: unknown } | undefined = Object.getOwnPropertyDescriptor(holder, name)
    if (!found) continue
    return holder !== item && (name === 'constructor' || isNative(found.get ?? found.value)) ? undefined : item[name]
  }
  return item[name]
}

/** A reader for a name that is known only at run time. Such names may come from data, so they are not remembered. */
export function memberReader(name: string): (item: unknown) => unknown {
  const names = spell(name)
  return (item) => {
    const value = property(item, name)
    if (value != null && typeof value !== 'function') return value
    return isObject(item) ? callMethod(item, value, names) : undefined
  }
}
