import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findCycles } from './cycles.ts'

test('the cycles are real, and hold every node that leads back to itself', () => {
  const nodes = [0, 1, 2, 3, 4, 5, 6]
  const graphs = fc.array(fc.subarray(nodes, { maxLength: 2 }), { minLength: 7, maxLength: 7 })
  fc.assert(
    fc.property(graphs, (edges) => {
      const leadsBack = (start: number) => {
        const reached = new Set(edges[start])
        for (const node of reached) for (const next of edges[node]!) reached.add(next)
        return reached.has(start)
      }
      const cycles = findCycles(nodes, (node) => edges[node]!)
      expect(new Set(cycles.flat())).toEqual(new Set(nodes.filter(leadsBack)))
      for (const cycle of cycles) cycle.forEach((node, index) => expect(edges[cycle.at(index - 1)!]).toContain(node))
    }),
  )
})

test('a cycle may be longer than the call stack is deep', () => {
  const length = 100_000
  expect(findCycles([0], (node) => [(node + 1) % length]).map((cycle) => cycle.length)).toEqual([length])
})
