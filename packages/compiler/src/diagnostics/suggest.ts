import { distance } from 'fastest-levenshtein'

/** The candidate that `name` is most likely a slip for. */
export function suggest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase()
  let best: string | undefined
  let limit = Math.min(Math.max(Math.floor(name.length / 3), 2), 4) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= limit) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits < limit && edits < name.length) [best, limit] = [candidate, edits]
  }
  return best
}
