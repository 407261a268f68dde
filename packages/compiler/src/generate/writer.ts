import MagicString from 'magic-string'

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

/** Past this, indentation would cost more bytes than the code. */
const MAX_INDENT = 16
const LINE_STARTS = Array.from({ length: MAX_INDENT + 1 }, (_, depth) => '\n' + '  '.repeat(depth))

/** The one place that writes code. Each stretch of code replaces the stretch of source that it maps to. */
export class Writer {
  readonly #magic: MagicString
  readonly #source: string
  #from = 0
  #code = ''
  #depth = 1

  constructor(source: string) {
    this.#source = source
    // magic-string ends a line at these two, and editors do not.
    this.#magic = new MagicString(source.replace(/[\u2028\u2029]/g, ' '))
  }

  get depth(): number {
    return this.#depth
  }

  write(code: string): void {
    this.#code += code
  }

  /** Maps what is written next to `offset`. Code follows the order of the source, so an earlier offset is ignored. */
  map(offset: number): void {
    if (offset <= this.#from || offset >= this.#magic.original.length) return
    this.#flush(offset)
  }

  /** Starts a line. */
  line(code: string, offset = 0): void {
    this.#code += LINE_STARTS[Math.min(this.#depth, MAX_INDENT)]
    this.map(offset)
    this.#code += code
  }

  indented(write: () => void): void {
    this.#depth++
    write()
    this.#depth--
  }

  /** The head comes last, since it declares what the body turned out to use. */
  finish(head: string, tail: string, filename: string): { code: string; map: SourceMap } {
    const magic = this.#magic
    if (magic.original) this.#flush(magic.original.length)
    magic.prepend(head).append(tail)
    const { mappings } = magic.generateMap()
    return {
      code: magic.toString(),
      map: { version: 3, sources: [filename], sourcesContent: [this.#source], names: [], mappings },
    }
  }

  #flush(to: number): void {
    this.#magic.update(this.#from, to, this.#code)
    this.#from = to
    this.#code = ''
  }
}
