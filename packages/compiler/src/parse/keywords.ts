import type { Span } from '../ast.ts'
import { suggest } from '../diagnostics/suggest.ts'
import type { ParseOptions } from '../options.ts'
import type { Scanner } from './scanner.ts'

const BLOCKS = ['if', 'loop', 'control', 'with', 'cached', 'cacheblock', 'uncached']
const OPEN_TAGS = ['else', 'else_if', 'include', 'require', 'base_tag', 'current_page', '_t', 'sprintf']
/** PHP finds these by method name, which ignores letter case, so they work on real sites however they are written. */
const ANY_CASE: ReadonlySet<string> = new Set(['loop', 'with', 'control', 'base_tag', 'current_page'])

/** The tag names of one parse. It reports a name that it does not know, and guesses what was meant. */
export class Keywords {
  readonly #known: ReadonlySet<string>
  readonly #unknown = new Set<string>()

  constructor(tags: ParseOptions['tags'] = {}) {
    const blocks = [...BLOCKS, ...Object.keys(tags).filter((name) => tags[name] === 'block')]
    this.#known = new Set([...blocks, ...blocks.map((name) => `end_${name}`), ...OPEN_TAGS, ...Object.keys(tags)])
  }

  /** The keyword to read the tag as, or nothing if it is to be skipped. */
  resolve(scanner: Scanner, written: string, span: Span): string | undefined {
    if (this.#known.has(written)) return written
    const { report } = scanner

    const lower = written.toLowerCase()
    if (this.#known.has(lower)) {
      if (ANY_CASE.has(written.replace(/^end_/, '').toLowerCase())) report.warn('keyword-case', span, written)
      else report.error('keyword-case', span, written)
      return lower
    }

    // One report is enough for an unknown block and its end.
    if (written.startsWith('end_') && this.#unknown.has(written.slice('end_'.length))) return undefined
    const meant = suggest(written, this.#known)
    report.error('unknown-tag', span, written, meant)
    if (meant && Math.abs(meant.length - written.length) <= 1 && meant[0] === lower[0]) return meant
    this.#unknown.add(written)
    return undefined
  }
}
