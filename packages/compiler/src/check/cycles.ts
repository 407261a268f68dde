import type { Include, Node } from '../ast.ts'
import { stronglyConnected } from './components.ts'

/** The includes that run whenever their template does. A loop may be empty, but `with` renders even on nothing. */
export function certainIncludes(body: readonly Node[]): Include[] {
  return body.flatMap((node) => {
    if (node.type === 'Include') return [node]
    return node.type === 'With' || node.type === 'Cached' || node.type === 'Uncached' ? certainIncludes(node.body) : []
  })
}

/** A shortest cycle through each of `starts` that is on one, unless an earlier cycle holds it. Each begins at its start. */
export function findCycles<Template>(
  starts: readonly Template[],
  next: (template: Template) => Template[],
): Template[][] {
  const peers = new Map<Template, ReadonlySet<Template>>()
  for (const component of stronglyConnected(starts, next)) {
    const members = new Set(component)
    for (const template of component) peers.set(template, members)
  }

  const covered = new Set<Template>()
  return starts.flatMap((start) => {
    const inComponent = (template: Template): Template[] =>
      next(template).filter((other) => peers.get(start)!.has(other))
    const cycle = covered.has(start) ? undefined : shortestCycle(start, inComponent)
    for (const template of cycle ?? []) covered.add(template)
    return cycle ? [cycle] : []
  })
}

function shortestCycle<Template>(start: Template, next: (template: Template) => Template[]): Template[] | undefined {
  const cameFrom = new Map([[start, start]])
  for (const template of cameFrom.keys()) {
    for (const other of next(template)) {
      if (other === start) {
        const cycle = [template]
        while (cycle.at(-1) !== start) cycle.push(cameFrom.get(cycle.at(-1)!)!)
        return cycle.reverse()
      }
      if (!cameFrom.has(other)) cameFrom.set(other, template)
    }
  }
  return undefined
}
