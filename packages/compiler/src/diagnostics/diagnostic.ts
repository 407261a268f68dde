export interface Diagnostic {
  /** Stable, such as `unclosed-block`. */
  code: string
  severity: 'error' | 'warning'
  message: string
  /** What to do about it. */
  hint: string
  /** A 1-based line and a 0-based column. */
  loc: { file: string; line: number; column: number }
  /** The lines around it, with a caret. */
  frame: string
}

/** What `parse` and `compile` throw. */
export class TemplateError extends Error {
  override readonly name = 'TemplateError'
  readonly code: string
  readonly hint: string
  readonly loc: Diagnostic['loc']
  readonly frame: string
  /** All of the above, with a message that has no position in it. */
  readonly diagnostic: Diagnostic

  constructor(diagnostic: Diagnostic) {
    const { file, line, column } = diagnostic.loc
    super(`${file}:${line}:${column}: ${diagnostic.message}`)
    this.code = diagnostic.code
    this.hint = diagnostic.hint
    this.loc = diagnostic.loc
    this.frame = diagnostic.frame
    this.diagnostic = diagnostic
  }
}
