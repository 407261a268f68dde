import { isObject, NOTHING } from './value.ts'

type Method = (...args: unknown[]) => unknown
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
function asMethod(item: object, name: string, value: unknown): Method | undefined {
  const isMethod =
    typeof value === 'function' && (Object.hasOwn(item, name) || (name !== 'constructor' && !isNative(value)))
  return isMethod ? (value as Method) : undefined
}

/**
 * The item's member, or `undefined` if it has none. `value` is the property of that name, which the caller has read:
 * a read at each site in the generated code is much faster than one shared `item[name]` here.
 */
export function member(item: unknown, value: unknown, path: string, args?: unknown[]): unknown {
  if (value != null && typeof value !== 'function') return value
  return value !== NO_METHOD && isObject(item) ? callMethod(item, value, spellings(path), args) : undefined
}

const NO_METHOD = (): void => {}

/**
 * For a field that is often absent, as in a condition, the caller reads its other two spellings as well. What this
 * returns stands for `value`, and spares `member` its slower reads by name.
 */
export function probe(getter: unknown, camelCase: unknown): unknown {
  return typeof getter === 'function' || typeof camelCase === 'function' ? undefined : NO_METHOD
}

function callMethod(item: Record<string, unknown>, value: unknown, names: Spellings, args?: unknown[]): unknown {
  const method =
    asMethod(item, names[0], value) ??
    asMethod(item, names[1], item[names[1]]) ??
    asMethod(item, names[2], item[names[2]])
  return method && (method.apply(item, args!) ?? NOTHING)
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
