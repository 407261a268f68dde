import type { Branch, If, Node, Span } from '../ast.ts'
import { type Finding, finding, type Reporter } from '../diagnostics/reporter.ts'
import { MAX_DEPTH } from '../limits.ts'
import { Abort } from './scanner.ts'

interface OpenBlock {
  name: string
  node: Node
  opener: Span
  body: Node[]
}

const CACHE_BLOCKS: ReadonlySet<string> = new Set(['cached', 'cacheblock', 'uncached'])

/** Nests the nodes that the parser reads, and recovers from blocks that do not match. */
export class TreeBuilder {
  readonly body: Node[] = []
  readonly #report: Reporter
  readonly #open: OpenBlock[] = []
  /** Blocks that an outer end tag cut short. If their own end tag still comes, the two were crossed. */
  readonly #cutShort = new Map<string, { unclosed: Finding; crossed: Finding }>()

  constructor(report: Reporter) {
    this.#report = report
  }

  /** The name of the innermost open block, as it was written. */
  get current(): string | undefined {
    return this.#open.at(-1)?.name
  }

  add(node: Node): void {
    ;(this.#open.at(-1)?.body ?? this.body).push(node)
  }

  open(name: string, node: Node, body: Node[]): void {
    const opener = { start: node.start, end: node.end }
    if (this.#open.length >= MAX_DEPTH) {
      this.#report.error('nesting-too-deep', opener, 'Blocks')
      throw new Abort()
    }
    // A hit skips the whole of a cached `if` or `loop`, so a block inside it could not render on its own.
    if (CACHE_BLOCKS.has(name) && !CACHE_BLOCKS.has(this.current ?? '')) {
      const outer = this.#open.findLast((block) => CACHE_BLOCKS.has(block.name))
      if (outer?.node.type === 'Cached') this.#report.error('nested-cache', opener, name)
    }
    this.add(node)
    this.#open.push({ name, node, opener, body })
  }

  branch(branch: Branch): void {
    const block = this.#open.at(-1)
    const node: If | undefined = block?.node.type === 'If' ? block.node : undefined
    if (!node?.branches.at(-1)!.test)
      this.#report.error('unexpected-else', branch, branch.test ? 'else_if' : 'else', !!node)
    if (!block || !node) return
    node.branches.push(branch)
    block.body = branch.body
  }

  close(name: string, tag: Span): void {
    const index = this.#open.findLastIndex((block) => closes(name, block.name))
    if (index < 0) return this.#strayEnd(name, tag)

    const [block, ...inner] = this.#open.splice(index)
    for (const { name: innerName, node, opener } of inner) {
      node.end = tag.start
      const unclosed = this.#report.error('unclosed-block', opener, innerName)
      this.#cutShort.set(innerName, { unclosed, crossed: finding('error', 'crossed-blocks', tag, name, innerName) })
    }
    block!.node.end = tag.end
  }

  finish(end: number): void {
    for (const { name, node, opener } of this.#open.reverse()) {
      node.end = end
      this.#report.error('unclosed-block', opener, name)
    }
  }

  #strayEnd(name: string, tag: Span): void {
    const cutShort = this.#cutShort.get(name)
    this.#cutShort.delete(name)
    if (cutShort) Object.assign(cutShort.unclosed, cutShort.crossed)
    else this.#report.error('unexpected-end', tag, name)
  }
}

function closes(endName: string, openName: string): boolean {
  return endName === openName || (CACHE_BLOCKS.has(endName) && CACHE_BLOCKS.has(openName))
}
