interface Visit<Node> {
  node: Node
  /** Its place on the stack of nodes that have no component yet. */
  place: number
  /** The earliest place that it leads back to. */
  reach: number
  edges: Iterator<Node>
}

/**
 * Groups the nodes that lead to one another (Tarjan's algorithm). A node on no cycle is a group of one.
 * It keeps its own stack, since a chain of includes may be longer than the call stack is deep.
 */
export function stronglyConnected<Node>(starts: Iterable<Node>, next: (node: Node) => Iterable<Node>): Node[][] {
  const components: Node[][] = []
  const places = new Map<Node, number>()
  const waiting: Node[] = []
  const path: Visit<Node>[] = []

  function enter(node: Node): void {
    const place = waiting.push(node) - 1
    places.set(node, place)
    path.push({ node, place, reach: place, edges: next(node)[Symbol.iterator]() })
  }

  function leave({ place, reach }: Visit<Node>): void {
    path.pop()
    if (reach < place) {
      const parent = path.at(-1)!
      parent.reach = Math.min(parent.reach, reach)
      return
    }
    const component = waiting.splice(place)
    for (const node of component) places.set(node, Infinity)
    components.push(component)
  }

  for (const start of starts) {
    if (!places.has(start)) enter(start)
    for (let visit; (visit = path.at(-1));) {
      const edge = visit.edges.next()
      if (edge.done) leave(visit)
      else if (places.has(edge.value)) visit.reach = Math.min(visit.reach, places.get(edge.value)!)
      else enter(edge.value)
    }
  }
  return components
}
