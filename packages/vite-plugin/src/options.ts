import { readCasting, suggest } from '#compiler'

type Pattern = string | RegExp | readonly (string | RegExp)[]

export interface Options {
  /** Folders that hold `templates/`, from the root. The first match wins. By default, the Silverstripe project's. */
  themes?: readonly string[] | undefined
  /** Further cascades, for `virtual:theme:name/…`. */
  themeSets?: Readonly<Record<string, readonly string[]>> | undefined
  /** Silverstripe types by field name, for plain JSON data. An HTML type trusts every field of that name. */
  casting?: Readonly<Record<string, string>> | undefined
  /** The locales whose `lang/*.yml` are bundled. */
  locales?: readonly string[] | undefined
  /** Tags that modules add to the language: an `open` tag stands alone, and a `block` has an end tag. */
  tags?: Readonly<Record<string, 'open' | 'block'>> | undefined
  /** With `warn`, a missing include renders nothing. By default `error`. */
  missingIncludes?: 'error' | 'warn' | undefined
  /** A module that maps routes to functions that return HTML. They are served in dev, and written in a build. */
  pages?: string | undefined
  /** Keeps declarations of what each template reads fresh in dev, in `src/ss-templates.d.ts` or the file named. */
  dts?: boolean | string | undefined
  /** Which `.ss` files to compile. By default all. */
  include?: Pattern | null | undefined
  exclude?: Pattern | null | undefined
}

type Check = (value: unknown) => boolean

const isString: Check = (value) => typeof value === 'string'
const isStrings: Check = (value) => Array.isArray(value) && value.every(isString)
const isPattern: Check = (value) => [value].flat().every((part) => isString(part) || part instanceof RegExp)
const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value)
const recordOf =
  (check: Check): Check =>
  (value) =>
    typeof value === 'object' && !Array.isArray(value) && Object.values(value!).every(check)

const RULES: Readonly<Record<keyof Options, [check: Check, expected: string]>> = {
  themes: [isStrings, 'a list of folders'],
  themeSets: [recordOf(isStrings), 'an object of lists of folders'],
  casting: [recordOf(isString), 'an object of type names'],
  locales: [isStrings, 'a list of locales'],
  tags: [recordOf(oneOf('open', 'block')), "an object of 'open' or 'block'"],
  missingIncludes: [oneOf('error', 'warn'), "'error' or 'warn'"],
  pages: [isString, 'the path of a module'],
  dts: [(value) => isString(value) || typeof value === 'boolean', 'a boolean or a path'],
  include: [isPattern, 'a pattern or a list of patterns'],
  exclude: [isPattern, 'a pattern or a list of patterns'],
}

/** Config files are often not type-checked, and a slip there would otherwise show far from its cause. */
export function checkOptions(options: Options): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(RULES, name)) {
      const meant = suggest(name, Object.keys(RULES))
      throw new TypeError(`silverstripe(): there is no option "${name}".${meant ? ` Did you mean ${meant}?` : ''}`)
    }
    const [check, expected] = RULES[name as keyof Options]
    if (value != null && !check(value)) throw new TypeError(`silverstripe(): the option ${name} must be ${expected}.`)
  }
  readCasting(options.casting ?? undefined)
}
