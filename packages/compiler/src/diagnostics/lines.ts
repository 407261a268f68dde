import type { Span } from '../ast.ts'

const CONTEXT_LINES = 2
const MAX_FRAME_WIDTH = 120

/** Turns offsets into lines, columns and code frames. */
export class Lines {
  readonly #source: string
  readonly #starts: number[] = [0]

  constructor(source: string) {
    this.#source = source
    for (const match of source.matchAll(/\r\n?|\n/g)) this.#starts.push(match.index + match[0].length)
  }

  /** A 1-based line and a 0-based column, as Vite and Rollup count. */
  locate(offset: number): { line: number; column: number } {
    let low = 0
    let high = this.#starts.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if (this.#starts[middle]! <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: offset - this.#starts[low]! }
  }

  offsetOf(line: number, column: number): number {
    return (this.#starts[line - 1] ?? this.#source.length) + column
  }

  /** In the `1 | text` form, which is the only one that Vite's overlay shows. */
  frame({ start, end }: Span): string {
    const { line, column } = this.locate(start)
    const last = Math.min(line + CONTEXT_LINES, this.#starts.length)
    const gutter = String(last).length
    const shift = column < MAX_FRAME_WIDTH - 20 ? 0 : column - MAX_FRAME_WIDTH / 2
    const rows: string[] = []
    for (let current = Math.max(line - CONTEXT_LINES, 1); current <= last; current++) {
      const text = this.#excerpt(current, shift)
      rows.push(`${String(current).padEnd(gutter)} | ${text}`)
      if (current !== line) continue
      const width = Math.max(Math.min(end - start, text.length - column + shift), 1)
      rows.push(`${' '.repeat(gutter)} | ${' '.repeat(column - shift)}${'^'.repeat(width)}`)
    }
    return rows.join('\n')
  }

  #excerpt(line: number, shift: number): string {
    const from = this.#starts[line - 1]! + shift
    const to = Math.min(this.#starts[line] ?? this.#source.length, from + MAX_FRAME_WIDTH)
    // A tab or a control character would move the text away from its caret.
    return this.#source
      .slice(from, to)
      .replace(/\p{Cc}/gu, ' ')
      .trimEnd()
  }
}
