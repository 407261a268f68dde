/** Offsets into the source, in UTF-16 units and not counting a byte-order mark. */
export interface Span {
  start: number
  end: number
}

export interface Root extends Span {
  type: 'Root'
  body: Node[]
}

export type Node =
  | Text
  | Comment
  | Output
  | If
  | Loop
  | With
  | Include
  | Require
  | Translate
  | Cached
  | Uncached
  | BaseTag
  | CustomTag

export interface Text extends Span {
  type: 'Text'
  /** With its backslashes resolved. */
  value: string
}

export interface Comment extends Span {
  type: 'Comment'
  value: string
}

/** `$Title` or `{$Title}`. */
export interface Output extends Span {
  type: 'Output'
  lookup: Lookup
}

export interface If extends Span {
  type: 'If'
  branches: Branch[]
}

/** The span is the branch's opening tag. `else` has no test. */
export interface Branch extends Span {
  test: Condition | null
  body: Node[]
}

/** `loop` or `control`. With no subject it walks the current item. */
export interface Loop extends Span {
  type: 'Loop'
  subject: Lookup | null
  body: Node[]
}

export interface With extends Span {
  type: 'With'
  subject: Lookup
  body: Node[]
}

export interface Include extends Span {
  type: 'Include'
  /** With `/` between its parts, however it was written. */
  name: string
  args: NamedArgument[]
}

export interface Require extends Span {
  type: 'Require'
  method: string
  args: Argument[]
}

/** `<%t %>`, `_t()` or `sprintf(_t())`. */
export interface Translate extends Span {
  type: 'Translate'
  /** `_t()` puts a key with no dot under the template's file name. */
  syntax: '<%t' | '_t'
  key: string
  fallback: Argument | null
  values: NamedArgument[]
  sprintf: Argument[] | null
}

export interface Cached extends Span {
  type: 'Cached'
  keys: Argument[]
  test: Condition | null
  unless: boolean
  body: Node[]
}

export interface Uncached extends Span {
  type: 'Uncached'
  body: Node[]
}

export interface BaseTag extends Span {
  type: 'BaseTag'
}

/** A tag that the `tags` option declares. An open tag has no body. */
export interface CustomTag extends Span {
  type: 'CustomTag'
  name: string
  args: Argument[]
  body: Node[] | null
}

export type Argument = Lookup | Literal

export interface NamedArgument extends Span {
  name: string
  value: Argument
}

export interface Lookup extends Span {
  type: 'Lookup'
  steps: [Step, ...Step[]]
}

/** One name of a lookup. */
export interface Step extends Span {
  name: string
  args: Argument[]
}

export interface Literal extends Span {
  type: 'Literal'
  value: string | number | boolean | null
  quoted: boolean
}

export type Condition = Logical | Comparison | Presence

export interface Logical extends Span {
  type: 'Logical'
  operator: '&&' | '||'
  operands: Condition[]
}

export interface Comparison extends Span {
  type: 'Comparison'
  operator: '==' | '!=' | '<' | '<=' | '>' | '>='
  left: Argument
  right: Argument
}

export interface Presence extends Span {
  type: 'Presence'
  negated: boolean
  subject: Argument
}
