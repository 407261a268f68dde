import type { RenderOptions, Template } from './core/options.ts'

/*
 * `ss-templates types` describes what a template reads as a shape, and this file turns a shape into the data that fits.
 * The step between lets `&` merge what a page, its includes and any layout read, at every depth. A shape's keys are:
 *
 *   Name       a field, and what is read of it
 *   Name?      the same, where a built-in method, a position or a global answers if the data does not
 *   $loop      the value is looped, and this is what is read of each item
 *   $items     the same, for a value that is a list only if a name such as `First` is the built-in method
 *   $printed   the value itself is used, so it may be a string or a number
 *   $open      something reads the value in a way that the template does not show
 */
type Marker = '$loop' | '$items' | '$printed' | '$open'
type FieldOf<Shape> = Exclude<keyof Shape, Marker> & string
type At<Shape, Key> = Key extends keyof Shape ? NonNullable<Shape[Key]> : unknown

// oxlint-disable-next-line typescript/no-explicit-any -- `unknown` would reject a method that uses `this` or an argument
type Unchecked = any
type Method<Result> = (this: Unchecked, ...args: Unchecked[]) => Result | void

/** What `flag && value` leaves. */
type Empty = null | undefined | false | '' | 0
type Scalar = string | number | boolean | bigint
/** Unlike `unknown`, it does not swallow the rest of a union, so an editor still completes fields. */
type Anything = {} | null | undefined

/** `URLSegment` is `urlSegment`, as in `spellings`. */
type CamelCase<Name extends string> = Name extends `${infer First}${infer Rest}`
  ? `${Lowercase<First>}${LowerCapitals<Rest>}`
  : Name
type LowerCapitals<Text extends string> = Text extends `${infer First}${infer Rest}`
  ? First extends Lowercase<First>
    ? Text
    : Rest extends Capitalize<Rest>
      ? `${Lowercase<First>}${LowerCapitals<Rest>}`
      : Text
  : Text

/** TypeScript sees a `constructor` on every object, though a template does not. */
type Members<Shape> = {
  [Name in FieldOf<Shape>]?: Name extends 'constructor'
    ? unknown
    : Data<At<Shape, Name>> | Method<Data<At<Shape, Name>>>
}

type OtherSpellings<Shape> = {
  [Name in FieldOf<Shape> as Exclude<`get${Capitalize<Name>}` | CamelCase<Name>, keyof Shape>]?:
    | Method<Data<At<Shape, Name>>>
    | undefined
} & { [Name in Exclude<'exists' | 'forTemplate', keyof Shape>]?: Method<unknown> | undefined }

/** With `object`, TypeScript does not ask for a field in common. A function must fit `Method` instead. */
type Instance = object & ThisType<Unchecked> & { [Symbol.hasInstance]?: never }

/** A class may keep a private `name` behind `getName()`, and then fits only the first. A literal must fit the second. */
type Fields<Shape> = (Members<Shape> & Instance) | (Members<Shape> & OtherSpellings<Shape> & Instance)

/** Not a string, which is no list. Nor an array, whose items TypeScript would check here only three lists deep. */
interface OtherList<Item> {
  [Symbol.iterator](): Iterator<Data<Item>>
  charCodeAt?: never
  [Symbol.unscopables]?: never
}

type List<Item> = readonly Data<Item>[] | OtherList<Item> | ReadonlyMap<unknown, Data<Item>>
type AnyObject = Instance & Record<string, Unchecked>
type NotList = { [Symbol.iterator]?: never }
type ItemOf<Shape> = At<Shape, '$loop'> & At<Shape, '$items'>
type Opened<Shape> = '$open' extends keyof Shape ? { $open: true } : unknown

/** A single object is a list of one. */
type Looped<Shape> = List<ItemOf<Shape> & Opened<Shape>> | (OneOf<Shape & ItemOf<Shape>> & NotList)
type OneOf<Shape> = '$open' extends keyof Shape
  ? AnyObject
  : [FieldOf<Shape>] extends [never]
    ? AnyObject
    : Fields<Shape>

type Single<Shape> =
  | ('$items' extends keyof Shape ? List<ItemOf<Shape>> | (Fields<Shape> & NotList) : Fields<Shape>)
  | ('$printed' extends keyof Shape ? Scalar : {} extends Omit<Shape, Marker> ? Scalar : never)

type Data<Shape> = Shape extends unknown
  ? '$loop' extends keyof Shape
    ? Looped<Shape> | Empty
    : [FieldOf<Shape>] extends [never]
      ? Anything
      : Single<Shape> | ('$open' extends keyof Shape ? Anything : Empty)
  : never

/** Render options from which the type of the layout can be inferred. */
export type OptionsWith<Layout> = Omit<RenderOptions, 'layout'> & { layout?: Layout }

declare const READS: unique symbol

/** Against a lone function type, TypeScript would infer a typed template only after it had checked the data. */
export type AnyTemplate = Template<never> | (Template<never> & { readonly [READS]: unknown })

/** What a `layout` option adds. The fields of the layout that it replaces may stay. */
type LayoutShape<Layout, Own> = Layout extends undefined
  ? Own
  : Layout extends { readonly [READS]: [infer Shape, unknown] }
    ? Shape | (Shape & Own)
    : { $open: true }

/** A template as `ss-templates types` declares it. The type arguments are the generator's own business. */
export interface TypedTemplate<Shape, OwnLayout = unknown> {
  // One signature, since TypeScript cannot call a union of overloaded functions. `NoInfer` would stop completion.
  <Layout extends AnyTemplate | undefined = undefined>(
    data?: Data<Shape & LayoutShape<Layout, OwnLayout>>,
    options?: OptionsWith<Layout>,
  ): string
  readonly [READS]: [Shape, OwnLayout]
}

/** The data that a template takes: `TemplateData<typeof Page>`, or with a layout `TemplateData<typeof Page, typeof Home>`. */
export type TemplateData<Page, Layout = undefined> = Page extends { readonly [READS]: [infer Shape, infer Own] }
  ? Data<Shape & LayoutShape<Layout, Own>>
  : Page extends Template<infer Given>
    ? Given
    : never
